//! The method library: built in, and overlaid by the folder of `--library`.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};

use include_dir::{Dir, include_dir};

use super::files::{read_limited, unreadable};
use crate::diagnostic::Fallible;

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/methods");

const DEEPEST_FOLDER: usize = 8;

#[derive(Clone, Debug, Default)]
pub struct Library {
    folder: Option<PathBuf>,
}

impl Library {
    pub fn open(folder: Option<&Path>) -> Fallible<Self> {
        let real = |folder: &Path| {
            dunce::canonicalize(folder).map_err(|error| unreadable(&folder.display().to_string(), &error))
        };
        Ok(Self { folder: folder.map(real).transpose()? })
    }

    /// The overlay's file, if it has one that stays inside it.
    pub fn on_disk(&self, path: &Path) -> Option<PathBuf> {
        let folder =
            self.folder.as_ref().filter(|_| path.components().all(|part| matches!(part, Component::Normal(_))))?;
        dunce::canonicalize(folder.join(path)).ok().filter(|real| real.starts_with(folder))
    }

    pub fn has(&self, path: &Path) -> bool {
        self.on_disk(path).is_some() || BUILT_IN.get_file(path).is_some()
    }

    pub fn read(&self, path: &Path, name: &str, limit: usize) -> Fallible<Vec<u8>> {
        match self.on_disk(path) {
            Some(file) => read_limited(&file, name, limit),
            None => BUILT_IN
                .get_file(path)
                .map(|file| file.contents().to_vec())
                .ok_or_else(|| unreadable(name, &std::io::ErrorKind::NotFound.into())),
        }
    }

    /// Such as `steel/bending`, in order.
    pub fn names(&self) -> BTreeSet<String> {
        let mut paths = Vec::new();
        let mut folders = vec![&BUILT_IN];
        while let Some(folder) = folders.pop() {
            folders.extend(folder.dirs());
            paths.extend(folder.files().map(|file| file.path().to_owned()));
        }
        if let Some(folder) = &self.folder {
            list(folder, Path::new(""), &mut paths);
        }
        paths.iter().filter_map(|path| Some(path.to_str()?.strip_suffix(".yaml")?.replace('\\', "/"))).collect()
    }
}

fn list(root: &Path, folder: &Path, paths: &mut Vec<PathBuf>) {
    for entry in root.join(folder).read_dir().into_iter().flatten().flatten() {
        let path = folder.join(entry.file_name());
        if !entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            paths.push(path);
        } else if path.components().count() < DEEPEST_FOLDER {
            list(root, &path, paths);
        }
    }
}
