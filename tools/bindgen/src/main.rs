//! Generates the JavaScript bindings: `mead-bindgen ENGINE.wasm OUT_DIR`.
//!
//! Being a workspace member keeps it in step with the `wasm-bindgen` that the engine links.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [wasm, out_dir] = arguments.as_slice() else {
        return Err("usage: mead-bindgen ENGINE.wasm OUT_DIR".into());
    };
    Bindgen::new()
        .input_path(wasm)
        .out_name("engine")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(out_dir)?;
    Ok(())
}
