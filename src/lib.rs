//! Centroid-based summarization of multiple documents.

#![deny(missing_docs)]

mod document;
mod error;
pub mod limits;

pub mod read;

pub mod text;

pub mod cluster;

pub mod select;

pub mod eval;

#[cfg(feature = "wasm")]
mod wasm;

pub use cluster::{AnalyzeOptions, Cluster, analyze, group_by_event};
pub use document::{Body, Document};
pub use error::{Error, Result};
pub use select::{Method, Options, Summary, Weights, summarize};
