//! Shows on a terminal what a long build is doing.

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use super::terminal::{Terminal, takes_escapes};
use crate::diagnostic::msg;
use crate::progress::{Progress, Stage};

const INTERVAL: Duration = Duration::from_millis(500);
const ERASE_LINE: &str = "\r\u{1b}[K";

/// Runs `work`. If that takes a while, one line on stderr tells its stage until it ends.
pub fn while_showing<T>(name: &str, progress: &Progress, terminal: &Terminal, work: impl FnOnce() -> T) -> T {
    if !takes_escapes(&io::stderr()) {
        return work();
    }
    let (finished, waiting) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut shown = false;
            while waiting.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                let stages = progress.stages();
                let seconds = stages.iter().map(|(_, duration)| *duration).sum::<Duration>().as_secs();
                let doing = match stages.last() {
                    None | Some((Stage::Read | Stage::Evaluate, _)) => msg!("{}: calculating… {} s", name, seconds),
                    Some((Stage::Template | Stage::Layout | Stage::Inspect, _)) => {
                        msg!("{}: laying out pages… {} s", name, seconds)
                    }
                    Some((Stage::Export | Stage::Write, _)) => msg!("{}: writing… {} s", name, seconds),
                };
                terminal.tell(&format!("{ERASE_LINE}{}", terminal.say(&doing)));
                shown = true;
            }
            if shown {
                terminal.tell(ERASE_LINE);
            }
        });
        let result = work();
        drop(finished);
        result
    })
}

/// For `--timings`: `read 0.004 s, evaluate 0.020 s, …`.
pub fn timings(progress: &Progress) -> String {
    let spell =
        |(stage, duration): &(Stage, Duration)| format!("{stage:?} {:.4} s", duration.as_secs_f64()).to_lowercase();
    progress.stages().iter().map(spell).collect::<Vec<_>>().join(", ")
}
