//! The `tensetsu` command.

fn main() -> std::process::ExitCode {
    tensetsu::cli::main()
}
