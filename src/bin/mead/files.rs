//! Paths become named bytes: files, folders and standard input.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use mead::limits::{MAX_FILE_BYTES, MEGABYTE};
use mead::read::NamedFile;
use mead::{Error, Result};

use crate::console::{Console, say};

/// The path that stands for standard input.
pub const STANDARD_INPUT: &str = "-";
/// With these two, a wrong folder is refused before it fills the memory.
const MAX_FILES: usize = 5000;
const MAX_TOTAL_BYTES: usize = 500 * MEGABYTE;

/// Reads files, and folders with all that is below them, but not the files in `except`. A bad one is reported and
/// passed over. `awaited` says what to type, should one of the paths be a terminal's standard input.
pub fn read_all(paths: &[PathBuf], except: &[PathBuf], awaited: &str, console: &Console) -> Result<Vec<NamedFile>> {
    let seen = except.iter().filter_map(|path| fs::canonicalize(path).ok()).collect();
    let mut walk = Walk { found: Vec::new(), seen, console };
    for path in paths {
        if path.is_dir() && !is_standard_input(path) {
            if is_empty(path) {
                console.error(Error::file(name_of(path), "This folder is empty."));
            }
            walk.enter(path)?;
        } else if walk.is_new(path) {
            walk.found.push(path.clone());
        }
    }
    let (mut files, mut total) = (Vec::new(), 0);
    for file in walk.found.iter().filter_map(|path| console.or_report(read(path, awaited))) {
        total += file.bytes.len();
        if total > MAX_TOTAL_BYTES {
            return Err(Error::file(file.name, "With it the files come to over 500 MB, which is the limit."));
        }
        files.push(file);
    }
    Ok(files)
}

/// Reads one file, or standard input.
pub fn read(path: &Path, awaited: &str) -> Result<NamedFile> {
    let (name, mut bytes) = (name_of(path), Vec::new());
    open(path, awaited)?.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|e| unreadable(path, &e))?;
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Error::file(name, "It is larger than 30 MB, which is the limit for a file."));
    }
    Ok(NamedFile { name, bytes })
}

pub fn open(path: &Path, awaited: &str) -> Result<Box<dyn Read>> {
    static INPUT_IS_TAKEN: AtomicBool = AtomicBool::new(false);
    if !is_standard_input(path) {
        return Ok(Box::new(File::open(path).map_err(|error| unreadable(path, &error))?));
    }
    if INPUT_IS_TAKEN.swap(true, Ordering::Relaxed) {
        return Err(Error::file(name_of(path), "It can be read only once. Name a file instead."));
    }
    if io::stdin().is_terminal() {
        let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
        say(&format!("Paste {awaited}, then press {end} on an empty line. Or press Ctrl-C, and name files."));
    }
    Ok(Box::new(io::stdin()))
}

pub fn name_of(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

pub fn unreadable(path: &Path, error: &io::Error) -> Error {
    let reason = match error.kind() {
        _ if path.to_string_lossy().contains("://") => "Nothing is fetched. Save the page, and name that file.".into(),
        ErrorKind::NotFound => "There is no such file or folder.".into(),
        ErrorKind::IsADirectory => "This is a folder, and a file is needed here.".into(),
        _ => format!("It cannot be read: {error}."),
    };
    Error::file(name_of(path), reason)
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == STANDARD_INPUT
}

struct Walk<'a> {
    found: Vec<PathBuf>,
    /// Real paths, so that nothing is read twice and a loop of links ends.
    seen: HashSet<PathBuf>,
    console: &'a Console,
}

impl Walk<'_> {
    fn is_new(&mut self, path: &Path) -> bool {
        self.seen.insert(fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()))
    }

    fn enter(&mut self, folder: &Path) -> Result<()> {
        if !self.is_new(folder) {
            return Ok(());
        }
        let listed = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let mut paths: Vec<PathBuf> =
            self.console.or_report(listed.map_err(|error| unreadable(folder, &error))).unwrap_or_default();
        paths.retain(|path| !is_hidden(path));
        paths.sort();
        for path in paths {
            // A pipe or a device would never end, but a dead link is worth its message.
            if path.is_dir() {
                self.enter(&path)?;
            } else if (path.is_file() || !path.exists()) && self.is_new(&path) {
                self.found.push(path);
            }
            if self.found.len() > MAX_FILES {
                return Err(Error::file(name_of(folder), "With it there are over 5,000 files, which is the limit."));
            }
        }
        Ok(())
    }
}

fn is_empty(folder: &Path) -> bool {
    fs::read_dir(folder).is_ok_and(|entries| entries.flatten().all(|entry| is_hidden(&entry.path())))
}

/// Dot files, and what Windows and Word leave in a folder.
fn is_hidden(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.starts_with('.') || name.starts_with("~$") || matches!(name.as_str(), "thumbs.db" | "desktop.ini" | "__macosx")
}
