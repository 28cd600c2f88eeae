//! The one integration-test binary. Each module drives the real command or the public library.
#![allow(clippy::disallowed_methods, reason = "expected values are meant to come from another implementation")]

mod beam;
mod browser;
mod calculator;
mod command_line;
mod data_files;
mod diagnostics;
mod diff;
mod diff_edits;
mod diff_pages;
mod docs;
mod faults;
mod guide;
mod language;
mod leaks;
mod limits;
mod methods;
mod output_faults;
mod pages;
mod pdf;
mod public_edition;
mod published;
mod rounding;
mod schema;
mod slips;
mod stored;
mod substitution;
mod support;
mod tables;
mod tools;
mod typing;
mod values;
mod watch;
mod wording;
mod workbooks;
