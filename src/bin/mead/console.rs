//! Results go to standard output; warnings, errors and progress to standard error.

use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use mead::{Error, Result};
use serde::Serialize;

use crate::progress::Progress;
use crate::writing::{printable, printable_json};

/// What a subcommand found: JSON for programs, or lines for people.
pub trait Report: Serialize {
    fn lines(&self) -> Vec<String>;
}

/// The one way out for all text, which also remembers whether anything failed.
pub struct Console {
    json: bool,
    quiet: bool,
    failed: Cell<bool>,
    progress: Progress,
}

impl Console {
    pub fn new(json: bool, quiet: bool) -> Self {
        Self { json, quiet, failed: Cell::new(false), progress: Progress::new(!quiet) }
    }

    /// Names the work in hand, which shows if the run turns out long.
    pub fn step(&self, work: impl Display) {
        self.progress.set(printable(&work.to_string()));
    }

    pub fn warn(&self, message: impl Display) {
        if !self.quiet {
            self.progress.interrupt(|| say(&format!("warning: {message}")));
        }
    }

    /// The run goes on, but will end with exit status 1.
    pub fn error(&self, message: impl Display) {
        self.failed.set(true);
        self.progress.interrupt(|| say(&format!("error: {message}")));
    }

    pub fn or_report<T>(&self, outcome: Result<T>) -> Option<T> {
        outcome.map_err(|error| self.error(error)).ok()
    }

    pub fn print(&self, report: &impl Report) -> Result<()> {
        let text = if self.json {
            printable_json(&serde_json::to_string(report).map_err(|error| Error::file("standard output", error))?)
        } else {
            report.lines().iter().map(|line| printable(line)).collect::<Vec<_>>().join("\n")
        };
        self.progress.stop();
        let mut out = io::stdout().lock();
        match writeln!(out, "{text}").and_then(|()| out.flush()) {
            // A reader such as `head` has all that it wants.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Error::file("standard output", error)),
            _ => Ok(()),
        }
    }

    pub fn finish(self) -> ExitCode {
        self.progress.stop();
        if self.failed.get() { ExitCode::FAILURE } else { ExitCode::SUCCESS }
    }
}

/// One line on standard error. Unlike `eprintln!`, it does not panic when that is closed.
pub fn say(line: &str) {
    writeln!(io::stderr(), "{}", printable(line)).ok();
}
