//! Says what a long run is doing. A thread keeps the time, since some steps of the engine report nothing.

use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

const TICK: Duration = Duration::from_millis(250);
/// A run that ends within this many ticks shows nothing.
const SILENT_TICKS: u32 = 8;
/// A log gets a new line this often; a terminal has one line, redrawn at every tick.
const TICKS_PER_LOG_LINE: u32 = 20;
/// A line that wrapped could not be redrawn.
const TERMINAL_COLUMNS: usize = 72;

pub struct Progress(Arc<Mutex<Status>>);

#[derive(Default)]
struct Status {
    /// None before the work starts, so that waiting for standard input is not counted, and after it ends.
    work: Option<String>,
    ticks: u32,
    is_terminal: bool,
    is_drawn: bool,
}

impl Progress {
    pub fn new(is_wanted: bool) -> Self {
        let status = Arc::new(Mutex::new(Status { is_terminal: io::stderr().is_terminal(), ..Status::default() }));
        let watched = Self(Arc::clone(&status));
        let watch = move || {
            loop {
                thread::sleep(TICK);
                watched.status().tick(&mut io::stderr()).ok();
            }
        };
        if is_wanted {
            // Without a thread the work goes on, only in silence.
            thread::Builder::new().spawn(watch).ok();
        }
        Self(status)
    }

    pub fn set(&self, work: String) {
        self.status().work = Some(work);
    }

    pub fn stop(&self) {
        self.status().work = None;
        self.interrupt(|| ());
    }

    /// Keeps the line clear while something else is written.
    pub fn interrupt(&self, write: impl FnOnce()) {
        let mut status = self.status();
        status.erase(&mut io::stderr()).ok();
        write();
    }

    fn status(&self) -> MutexGuard<'_, Status> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Status {
    fn tick(&mut self, out: &mut impl Write) -> io::Result<()> {
        let Some(work) = &self.work else { return Ok(()) };
        self.ticks += 1;
        match self.ticks.checked_sub(SILENT_TICKS) {
            Some(_) if self.is_terminal => {
                self.is_drawn = true;
                write!(out, "\r{work:TERMINAL_COLUMNS$.TERMINAL_COLUMNS$}")
            }
            Some(late) if late % TICKS_PER_LOG_LINE == 0 => writeln!(out, "{work}"),
            _ => Ok(()),
        }
    }

    fn erase(&mut self, out: &mut impl Write) -> io::Result<()> {
        if std::mem::take(&mut self.is_drawn) { write!(out, "\r{:TERMINAL_COLUMNS$}\r", "") } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(work: Option<&str>, is_terminal: bool, ticks: u32) -> String {
        let (mut status, mut out) = (Status { work: work.map(String::from), is_terminal, ..Status::default() }, vec![]);
        (0..ticks).for_each(|_| status.tick(&mut out).unwrap());
        status.erase(&mut out).unwrap();
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn a_short_run_and_a_long_wait_show_nothing() {
        assert_eq!(written(Some("Reading"), true, SILENT_TICKS - 1), "");
        assert_eq!(written(None, true, 100), "");
    }

    #[test]
    fn a_log_gets_whole_lines_now_and_then() {
        assert_eq!(written(Some("Reading"), false, SILENT_TICKS + TICKS_PER_LOG_LINE), "Reading\nReading\n");
    }

    #[test]
    fn a_terminal_is_left_clean() {
        let expected = format!("\rReading{}\r{}\r", " ".repeat(65), " ".repeat(72));
        assert_eq!(written(Some("Reading"), true, SILENT_TICKS), expected);
    }
}
