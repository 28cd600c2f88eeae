//! Reads files from a git revision, through the `git` command.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::files::{check_size, unreadable};
use crate::diagnostic::{Diagnostic, Fallible, msg};

#[derive(Debug)]
pub struct Revision {
    name: String,
    tree: String,
    top: PathBuf,
}

impl Revision {
    /// The revision, and where `path` would lie in the work tree.
    pub fn open(name: &str, path: &str) -> Fallible<(Self, PathBuf)> {
        let top = rev_parse(&["--show-toplevel"])?.and_then(|top| dunce::canonicalize(top).ok()).ok_or_else(|| {
            Diagnostic::error(msg!("cannot read `{}:{}`: this folder is not in a git repository", name, path))
                .hint(msg!("run the command inside the repository, or name a file that exists"))
        })?;
        let tree =
            rev_parse(&["--verify", "--quiet", "--end-of-options", &format!("{name}^{{tree}}")])?.ok_or_else(|| {
                Diagnostic::error(msg!("git has no revision `{}`", name))
                    .hint(msg!("`git log --oneline` lists the revisions"))
            })?;
        let path = path.replace('\\', "/");
        let from_here = path.starts_with("./") || path.starts_with("../");
        let base =
            if from_here { dunce::canonicalize(".").map_err(|error| unreadable(".", &error))? } else { top.clone() };
        Ok((Self { name: name.to_owned(), tree, top }, base.join(path)))
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn top(&self) -> &Path {
        &self.top
    }

    /// Reads `path`, relative to the top. Links are followed only while they stay in the revision.
    pub fn read(&self, path: &Path, name: &str, limit: usize) -> Fallible<Vec<u8>> {
        let request = format!("{}:{}\n", self.tree, path.to_string_lossy().replace('\\', "/").replace('\n', " "));
        let mut child = Command::new("git")
            .args(["cat-file", "--batch", "--follow-symlinks"])
            .current_dir(&self.top)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .map_err(|error| no_git(&error))?;
        let sent = child.stdin.take().map(|mut input| input.write_all(request.as_bytes()));
        let answer = match (sent, child.stdout.take()) {
            (Some(Ok(())), Some(output)) => read_blob(BufReader::new(output), name, limit),
            _ => Err(unreadable(name, &std::io::ErrorKind::BrokenPipe.into())),
        };
        child.wait().map_err(|error| no_git(&error))?;
        answer
    }
}

fn read_blob(mut output: impl BufRead, name: &str, limit: usize) -> Fallible<Vec<u8>> {
    let mut header = String::new();
    output.read_line(&mut header).map_err(|error| unreadable(name, &error))?;
    let size = match header.split_whitespace().collect::<Vec<_>>()[..] {
        [_, "blob", size] => size.parse::<usize>().ok(),
        _ => None,
    };
    let size = size.ok_or_else(|| {
        Diagnostic::error(msg!("cannot find {}", name)).hint(msg!(
            "a path after a revision starts from the top of the repository; begin with `./` to start from here"
        ))
    })?;
    check_size(size, name, limit)?;
    let mut bytes = Vec::with_capacity(size);
    output.take(size as u64).read_to_end(&mut bytes).map_err(|error| unreadable(name, &error))?;
    Ok(bytes)
}

fn rev_parse(arguments: &[&str]) -> Fallible<Option<String>> {
    let output = Command::new("git").arg("rev-parse").args(arguments).output().map_err(|error| no_git(&error))?;
    Ok(output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim_end().to_owned()))
}

fn no_git(error: &std::io::Error) -> Diagnostic {
    Diagnostic::error(msg!("cannot run git: {}", error)).hint(msg!("install git to compare revisions by name"))
}
