//! Looks into the caller's objects. A getter or a proxy may throw at any step, and an exception that passes through
//! wasm never gives back the stack that it skips. So each step catches, and the error names the place.

use js_sys::{Array, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::{Error, Result};

/// Stops a sparse array from exhausting the memory.
const MAX_ITEMS: f64 = 5_000_000.0;

/// A function, so that its text is built only for an error.
pub type Path<'a> = &'a dyn Fn() -> String;
type Caught<T> = std::result::Result<T, JsValue>;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = Array, js_name = isArray)]
    fn try_is_array(value: &JsValue) -> Caught<bool>;

    #[wasm_bindgen(catch, js_namespace = Object, js_name = keys)]
    fn try_keys(value: &JsValue) -> Caught<Array>;

    #[wasm_bindgen(catch, js_name = String)]
    fn try_string(value: &JsValue) -> Caught<String>;

    #[wasm_bindgen(catch, js_namespace = Reflect, js_name = construct)]
    fn try_construct(class: &JsValue, arguments: &Array) -> Caught<Uint8Array>;
}

fn unreadable(path: String, thrown: &JsValue) -> Error {
    Error::Input(format!("{path} could not be read: {}", try_string(thrown).unwrap_or_default()))
}

pub fn is_array(value: &JsValue) -> bool {
    try_is_array(value).unwrap_or(false)
}

pub fn keys(path: Path, object: &JsValue) -> Result<Vec<String>> {
    let keys = try_keys(object).map_err(|thrown| unreadable(path(), &thrown))?;
    Ok(keys.iter().filter_map(|key| key.as_string()).collect())
}

/// Undefined if `object` is not one.
pub fn property(path: Path, object: &JsValue, key: &str) -> Result<JsValue> {
    if !object.is_object() {
        return Ok(JsValue::UNDEFINED);
    }
    Key::new(key).of(path, object)
}

/// A property's name that JavaScript already holds, for one that is read from many objects.
pub struct Key<'a>(pub &'a str, JsValue);

impl<'a> Key<'a> {
    pub fn new(name: &'a str) -> Self {
        Self(name, name.into())
    }

    pub fn of(&self, path: Path, object: &JsValue) -> Result<JsValue> {
        Reflect::get(object, &self.1).map_err(|thrown| unreadable(format!("{}.{}", path(), self.0), &thrown))
    }
}

pub fn length(path: Path, array: &JsValue) -> Result<f64> {
    Ok(property(path, array, "length")?.as_f64().unwrap_or(0.0))
}

pub fn items(path: Path, array: &JsValue) -> Result<Vec<JsValue>> {
    let length = length(path, array)?;
    if length > MAX_ITEMS {
        return Err(Error::argument(path(), "an array", "at most 5,000,000 items long"));
    }
    let item = |at| Reflect::get_u32(array, at).map_err(|thrown| unreadable(format!("{}[{at}]", path()), &thrown));
    (0..length as u32).map(item).collect()
}

/// At most `limit` bytes of a typed array, copied through a view of our own.
pub fn bytes(path: Path, array: &JsValue, limit: usize) -> Result<Vec<u8>> {
    let length = length(path, array)?.min(limit as f64);
    let view = Array::of3(&property(path, array, "buffer")?, &property(path, array, "byteOffset")?, &length.into());
    let class = property(path, &js_sys::global(), "Uint8Array")?;
    Ok(try_construct(&class, &view).map_err(|thrown| unreadable(path(), &thrown))?.to_vec())
}
