//! The least that any summarizer must do. It is built with the engine's settings, and is no part of the package.

use std::hash::BuildHasher;

use js_sys::JsString;
use rustc_hash::FxBuildHasher;
use wasm_bindgen::prelude::wasm_bindgen;

/// The text crosses from JavaScript as it does into the engine.
#[path = "../../../src/wasm/strings.rs"]
mod strings;

/// Hashes each run of letters and digits, and sums the hashes so that no work can be optimised away.
#[wasm_bindgen(js_name = splitAndHash)]
pub fn split_and_hash(text: &JsString) -> u32 {
    let text = strings::to_utf8(text);
    let words = text.as_bytes().split(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric());
    words.filter(|word| !word.is_empty()).fold(0, |sum, word| sum.wrapping_add(FxBuildHasher.hash_one(word) as u32))
}
