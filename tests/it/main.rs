//! The one integration-test binary. Each module drives the real command or the public library.

mod browser;
mod support;
mod watch;
