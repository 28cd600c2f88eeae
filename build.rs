//! Rebuilds when an embedded folder gains or loses a file, which `include_dir` cannot see.

fn main() {
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=methods");
}
