//! `tensetsu schema` and `tensetsu completions`: completion in editors and in shells.

use std::path::PathBuf;

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::Status;
use super::arguments::Arguments;
use super::terminal::Terminal;
use crate::book::Error;
use crate::catalogue::Method;
use crate::input::files::Files;
use crate::input::library::Library;
use crate::output::write_all;

#[derive(Args)]
pub struct Schema {
    /// Write it to this file, in UTF-8 whatever the shell's encoding
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Add the methods in this folder to the library
    #[arg(long, value_name = "DIR")]
    library: Option<PathBuf>,
}

#[derive(Args)]
pub struct Completions {
    /// The shell that will read the script
    shell: Shell,
}

pub fn schema(arguments: &Schema, terminal: &Terminal) -> Result<Status, Error> {
    let files = Files::library_only().with_library(Library::open(arguments.library.as_deref()).map_err(Error::of)?);
    let methods =
        files.library().names().iter().map(|name| Method::load(&files, name)).collect::<Result<Vec<_>, _>>()?;
    let text = format!("{:#}\n", crate::schema::case_file(&methods).map_err(Error::of)?);
    match &arguments.output {
        Some(path) => write_all(&[(path.clone(), text)], &files.asked()).map_err(Error::of)?,
        None => terminal.print(&text)?,
    }
    Ok(Status::Fine)
}

pub fn completions(arguments: &Completions, terminal: &Terminal) -> Result<Status, Error> {
    // Generated into memory, because the generator panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut Arguments::command(), "tensetsu", &mut script);
    terminal.print(&String::from_utf8_lossy(&script))?;
    Ok(Status::Fine)
}
