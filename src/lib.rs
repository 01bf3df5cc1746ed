//! Centroid-based summarization of multiple documents.

#![deny(missing_docs)]

mod document;
mod error;
pub mod limits;

pub mod read;

pub mod text;

pub mod eval;

pub use document::{Body, Document};
pub use error::{Error, Result};
