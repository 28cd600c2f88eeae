//! What the disk says of a path, to tell later whether it has changed.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs::Permissions;
use std::path::Path;
use std::time::SystemTime;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stamp {
    Missing,
    File {
        modified: Option<SystemTime>,
        bytes: u64,
        permissions: Permissions,
    },
    /// The names in it. Its time would also change with each PDF written there.
    Folder(BTreeSet<OsString>),
}

impl Stamp {
    pub fn of(path: &Path) -> Self {
        match path.metadata() {
            Err(_) => Self::Missing,
            Ok(metadata) if metadata.is_dir() => {
                let names = path.read_dir().into_iter().flatten().flatten().map(|entry| entry.file_name());
                Self::Folder(names.filter(|name| !is_by_product(&name.to_string_lossy())).collect())
            }
            Ok(metadata) => Self::File {
                modified: metadata.modified().ok(),
                bytes: metadata.len(),
                permissions: metadata.permissions(),
            },
        }
    }
}

/// Our output, or the working file of an editor or of Excel.
fn is_by_product(name: &str) -> bool {
    name.starts_with(['.', '~', '#']) || name.ends_with('~') || name.to_lowercase().ends_with(".pdf")
}
