//! The one integration-test binary. Each module drives the real command or the public library.

mod data_files;
mod support;
mod typing;
mod workbooks;
