//! Waits until a file that the book read is no longer as it was read.
//!
//! Stamps decide, and the system's events only wake us. So a change during a build is not lost, reading
//! or writing our own files starts nothing, and a network drive that sends no events still works.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread::sleep;
use std::time::{Duration, Instant};

use notify::event::ModifyKind;
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};

use crate::input::files::Files;
use crate::input::stamp::Stamp;

/// How often to look without being woken.
const POLL: Duration = Duration::from_millis(500);
/// A save is over when the files have been still for this long.
const QUIET: Duration = Duration::from_millis(20);
/// The longest wait for a save to end, and for a file that it has removed or emptied to come back.
const PATIENCE: Duration = Duration::from_millis(400);
const DEEPEST_FOLDER: usize = 8;

pub struct Watcher {
    /// `None` if the system has no watcher to spare.
    system: Option<RecommendedWatcher>,
    events: Receiver<Event>,
    folders: BTreeSet<PathBuf>,
    stamps: BTreeMap<PathBuf, Stamp>,
}

impl Watcher {
    pub fn new() -> Self {
        let (sender, events) = mpsc::channel();
        let system = notify::recommended_watcher(move |event: notify::Result<Event>| {
            let writes = |event: &Event| {
                !matches!(event.kind, EventKind::Access(_) | EventKind::Modify(ModifyKind::Metadata(_)))
            };
            if let Some(event) = event.ok().filter(writes) {
                _ = sender.send(event);
            }
        });
        Self { system: system.ok(), events, folders: BTreeSet::new(), stamps: BTreeMap::new() }
    }

    /// Follows what one build asked for, in place of what the build before it did.
    pub fn follow(&mut self, files: &Files) {
        self.stamps = files.stamps();
        let Some(system) = &mut self.system else { return };
        // Folders, because a file that is saved by renaming is another file each time.
        let nearest = |path: &PathBuf| path.ancestors().find(|folder| folder.is_dir()).map(Path::to_owned);
        let folders: BTreeSet<PathBuf> = self.stamps.keys().filter_map(nearest).collect();
        // Where either fails, polling takes over.
        self.folders.difference(&folders).for_each(|folder| _ = system.unwatch(folder));
        folders.difference(&self.folders).for_each(|folder| _ = system.watch(folder, RecursiveMode::NonRecursive));
        self.folders = folders;
    }

    /// Returns once something has changed and the save is over.
    pub fn wait(&mut self) {
        while self.stamps.iter().all(|(path, stamp)| Stamp::of(path) == *stamp) {
            match self.events.recv_timeout(POLL) {
                Ok(event) if self.names_a_file(&event) => break,
                Err(RecvTimeoutError::Disconnected) => sleep(POLL),
                _ => {}
            }
        }
        let started = Instant::now();
        let mut before = self.look();
        loop {
            sleep(QUIET);
            self.events.try_iter().for_each(drop);
            let now = self.look();
            let settled = now == before && !self.stamps.iter().any(|(path, old)| is_being_saved(old, &now[path]));
            before = now;
            if settled || started.elapsed() > PATIENCE {
                break;
            }
        }
        self.stamps = before;
    }

    /// Of this event and those queued behind it. Some disks keep times too coarse to tell two saves apart.
    fn names_a_file(&self, event: &Event) -> bool {
        let mut paths = event.paths.iter().cloned().chain(self.events.try_iter().flat_map(|event| event.paths));
        paths.any(|path| matches!(self.stamps.get(&path), Some(Stamp::File { .. })))
    }

    fn look(&self) -> BTreeMap<PathBuf, Stamp> {
        self.stamps.keys().map(|path| (path.clone(), Stamp::of(path))).collect()
    }
}

fn is_being_saved(old: &Stamp, new: &Stamp) -> bool {
    matches!((old, new), (Stamp::File { bytes: 1.., .. }, Stamp::Missing | Stamp::File { bytes: 0, .. }))
}

/// A new file anywhere under `top` may supply or override a method.
pub fn depend_on_folders(files: &Files, top: &Path) {
    let mut folders: Vec<(PathBuf, usize)> = dunce::canonicalize(top).into_iter().map(|top| (top, 0)).collect();
    while let Some((folder, depth)) = folders.pop() {
        files.depend_on(&folder);
        let inner = folder.read_dir().into_iter().flatten().flatten().filter(|entry| {
            depth < DEEPEST_FOLDER
                && entry.file_type().is_ok_and(|kind| kind.is_dir())
                && !entry.file_name().to_string_lossy().starts_with('.')
        });
        folders.extend(inner.map(|entry| (entry.path(), depth + 1)));
    }
}
