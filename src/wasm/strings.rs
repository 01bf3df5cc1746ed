//! Strings from JavaScript. The generated bindings copy ASCII a character at a time, which is slow for an article.

use js_sys::JsString;
use wasm_bindgen::prelude::*;

/// Below this, calling the encoder costs more than it saves.
const SHORTEST_ENCODED: u32 = 500;

#[wasm_bindgen]
extern "C" {
    type TextEncoder;

    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;

    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, bytes: &mut [u8]) -> Progress;

    type Progress;

    #[wasm_bindgen(method, getter)]
    fn read(this: &Progress) -> u32;

    #[wasm_bindgen(method, getter)]
    fn written(this: &Progress) -> usize;
}

/// A lone surrogate becomes U+FFFD.
pub fn to_utf8(text: &JsString) -> String {
    thread_local!(static ENCODER: TextEncoder = TextEncoder::new());
    let units = text.length();
    if units >= SHORTEST_ENCODED {
        // Room for curly quotes and accents. Text that is mostly not ASCII is quick the generated way.
        let mut bytes = vec![0; (units + units / 8) as usize];
        let progress = ENCODER.with(|encoder| encoder.encode_into(text, &mut bytes));
        bytes.truncate(progress.written());
        if progress.read() == units
            && let Ok(text) = String::from_utf8(bytes)
        {
            return text;
        }
    }
    text.into()
}
