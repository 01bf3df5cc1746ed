//! The one error type of the engine.

use std::fmt::{self, Display};

/// The result of any engine call.
pub type Result<T> = std::result::Result<T, Error>;

/// Why the engine refused its input. The message is written for the person who gave that input.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An argument has a value that it cannot take.
    Argument {
        /// The argument's path, such as `weights.centroid`.
        field: String,
        /// The value that was given.
        value: String,
        /// What would have been accepted.
        expected: String,
    },
    /// A file could not be read.
    File {
        /// The file's name.
        name: String,
        /// The cause and, where there is one, the fix.
        reason: String,
    },
    /// The input as a whole cannot be used: it is empty, say, or past a limit.
    Input(String),
}

/// How much of an offending value a message quotes.
const QUOTED_CHARACTERS: usize = 80;

impl Error {
    /// Reads "`field` must be `expected`, but is `value`."
    pub fn argument(field: impl Display, value: impl Display, expected: impl Display) -> Self {
        let mut value = value.to_string();
        if let Some((cut, _)) = value.char_indices().nth(QUOTED_CHARACTERS) {
            value.replace_range(cut.., "…");
        }
        Self::Argument { field: field.to_string(), value, expected: expected.to_string() }
    }

    /// Reads "`name`: `reason`".
    pub fn file(name: impl Display, reason: impl Display) -> Self {
        Self::File { name: name.to_string(), reason: reason.to_string() }
    }
}

impl Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument { field, value, expected } => write!(out, "{field} must be {expected}, but is {value}."),
            Self::File { name, reason } => write!(out, "{name}: {reason}"),
            Self::Input(reason) => out.write_str(reason),
        }
    }
}

impl std::error::Error for Error {}
