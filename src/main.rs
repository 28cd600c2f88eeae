//! The `tensetsu` command.

/// Layout makes millions of small allocations, which this serves faster than the system does.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    tensetsu::cli::main()
}
