//! The libFuzzer entry point. `FUZZ_TARGET` names one of the targets in `src/fuzzing.rs`.
#![no_main]

use std::sync::LazyLock;

static TARGET: LazyLock<String> = LazyLock::new(|| std::env::var("FUZZ_TARGET").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|data: &[u8]| tensetsu::fuzzing::run(&TARGET, data));
