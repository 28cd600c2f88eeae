//! The one integration-test binary. Each module drives the real command or the public library.

mod beam;
mod calculator;
mod command_line;
mod diagnostics;
mod diff;
mod docs;
mod faults;
mod methods;
mod pages;
mod pdf;
mod public_edition;
mod published;
mod rounding;
mod schema;
mod substitution;
mod support;
mod tables;
mod tools;
mod values;
