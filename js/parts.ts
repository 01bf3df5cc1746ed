// The engine is a core and parts. When a call first needs a part, the core asks for it here.
import { unpackLzma } from "./lzma.js";
import { packedPart } from "./packed.js";

let core: WebAssembly.ModuleImports = {};

/** Node's own decoder is ten times as fast. */
const node = globalThis as { Buffer?: { from(text: string, encoding: "base64"): Uint8Array<ArrayBuffer> } };

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (node.Buffer) return new Uint8Array(node.Buffer.from(text, "base64"));
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** The wasm of a part. The core is number 0. */
export function unpack(number: number): Uint8Array<ArrayBuffer> {
  const bytes = fromBase64(packedPart(number));
  // Wasm starts with a zero.
  return bytes[0] === 0 ? bytes : unpackLzma(bytes);
}

export function joinPartsTo(coreExports: object): void {
  core = coreExports as WebAssembly.ModuleImports;
}

/** Synchronous, as the call that waits for it is. A part puts its own functions and data into the core. */
export function loadPart(number: number): void {
  new WebAssembly.Instance(new WebAssembly.Module(unpack(number)), { core });
}
