//! Writes output files all or nothing: earlier output stays whole, and no stray file is left.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use tempfile::NamedTempFile;

use crate::diagnostic::{Diagnostic, Fallible, msg};

/// Held while files are written, so that Ctrl-C waits until they are in place or removed.
static WRITING: Mutex<()> = Mutex::new(());

/// Ends the process once no file is half written.
pub fn exit_between_writes(status: i32) -> ! {
    let _guard = WRITING.lock().unwrap_or_else(PoisonError::into_inner);
    std::process::exit(status)
}

/// Writes each file beside its place, and moves them in only when all are complete.
pub fn write_all(files: &[(PathBuf, impl AsRef<[u8]>)], inputs: &BTreeSet<PathBuf>) -> Fallible<()> {
    let _guard = WRITING.lock().unwrap_or_else(PoisonError::into_inner);
    let targets = files.iter().map(|(path, _)| target(path, inputs)).collect::<Fallible<Vec<_>>>()?;
    let mut created = Vec::new();
    let written = stage_and_move(&targets, files, &mut created);
    if written.is_err() {
        // Only empty folders go, innermost first.
        created.iter().for_each(|folder| _ = std::fs::remove_dir(folder));
    }
    written
}

/// Makes files that do not exist yet: all of them, or none.
pub fn create_all(files: &[(PathBuf, impl AsRef<[u8]>)]) -> Fallible<()> {
    let _guard = WRITING.lock().unwrap_or_else(PoisonError::into_inner);
    let exists = |path: &Path| {
        Diagnostic::error(msg!("{} exists already, so nothing was written", path.display()))
            .hint(msg!("choose another path, or move that file away"))
    };
    if let Some((path, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(exists(path));
    }
    let (mut folders, mut made) = (Vec::new(), Vec::new());
    let written = files.iter().try_for_each(|(path, bytes)| {
        let staged = stage(path, bytes.as_ref(), &mut folders).map_err(|error| unwritable(path, &error))?;
        // This refuses a file that has appeared since the look above.
        staged.persist_noclobber(path).map_err(|refused| match refused.error.kind() {
            io::ErrorKind::AlreadyExists => exists(path),
            _ => unwritable(path, &refused.error),
        })?;
        made.push(path);
        Ok(())
    });
    if written.is_err() {
        made.iter().for_each(|path| _ = std::fs::remove_file(path));
        folders.iter().for_each(|folder| _ = std::fs::remove_dir(folder));
    }
    written
}

/// The file that a path names, links followed.
fn target(path: &Path, inputs: &BTreeSet<PathBuf>) -> Fallible<PathBuf> {
    let Ok(real) = dunce::canonicalize(path) else { return Ok(path.to_owned()) };
    if inputs.contains(&real) {
        return Err(Diagnostic::error(msg!("{} is an input of this book, and would be overwritten", path.display()))
            .hint(msg!("choose another path with `-o`")));
    }
    if !real.is_file() {
        return Err(
            Diagnostic::error(msg!("{} is not a file", path.display())).hint(msg!("choose another path with `-o`"))
        );
    }
    if real.metadata().is_ok_and(|metadata| metadata.permissions().readonly()) {
        return Err(unwritable(path, &io::ErrorKind::PermissionDenied.into()));
    }
    Ok(real)
}

fn stage_and_move(
    targets: &[PathBuf],
    files: &[(PathBuf, impl AsRef<[u8]>)],
    created: &mut Vec<PathBuf>,
) -> Fallible<()> {
    let mut staged = Vec::new();
    for (target, (_, bytes)) in targets.iter().zip(files) {
        staged
            .push(stage(target, bytes.as_ref(), created).map_err(|error| unwritable(target, &error))?.into_temp_path());
    }
    staged
        .into_iter()
        .zip(targets)
        .try_for_each(|(file, target)| file.persist(target).map_err(|error| unwritable(target, &error.error)))
}

fn stage(target: &Path, bytes: &[u8], created: &mut Vec<PathBuf>) -> io::Result<NamedTempFile> {
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    created.splice(
        0..0,
        folder.ancestors().take_while(|folder| !folder.as_os_str().is_empty() && !folder.exists()).map(Path::to_owned),
    );
    std::fs::create_dir_all(folder)?;
    // Opened like any other file, because a temporary one is private to its owner by default.
    let mut file =
        tempfile::Builder::new().prefix(".tensetsu-").make_in(folder, |path| std::fs::File::create_new(path))?;
    if let Ok(old) = target.metadata() {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_data()?;
    Ok(file)
}

fn unwritable(path: &Path, error: &io::Error) -> Diagnostic {
    // Windows refuses to replace a file that a viewer holds open, as "access denied" or a sharing violation.
    let locked = error.kind() == io::ErrorKind::PermissionDenied
        || error.kind() == io::ErrorKind::ResourceBusy
        || cfg!(windows) && error.raw_os_error() == Some(32);
    if locked && path.is_file() {
        return Diagnostic::error(msg!("{} is locked or read-only, so the old file is kept", path.display()))
            .hint(msg!("close it in the viewer and build again, or choose another path with `-o`"));
    }
    Diagnostic::error(msg!("cannot write {}: {}", path.display(), error))
        .hint(msg!("check the folder's permissions and free space; earlier output is unchanged"))
}
