//! Stage 1: bytes and pastes become documents.
#![allow(dead_code, reason = "the format readers that use these parts come next")]

mod binary;
mod date;
mod decode;
pub mod ratings;
pub(crate) mod table;
pub(crate) mod xml;

pub use date::{Date, parse_date};
pub use decode::{Decoded, decode};
