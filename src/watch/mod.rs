//! The parts of `tensetsu watch`: noticing changes, and a preview served on loopback.

mod changes;
mod checks;
mod preview;
mod server;
mod sheets;

pub use changes::{Watcher, depend_on_folders};
pub use preview::{Preview, Shown};
pub use server::serve;
