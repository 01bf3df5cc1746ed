// Builds the npm library into pkg/: Rust to wasm, bindings, wasm-opt, and the TypeScript wrapper.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { announce, run, runPackage } from "./shell.ts";
import { WASM_TARGET, wasmToolchain } from "./toolchain.ts";

const TARGET_FOLDER = "target";
const STAMP = "pkg/built-from.txt";

export function buildLibrary(): void {
  const wasm = compileEngine();
  const inputs = [wasm, "scripts/library.ts", "package-lock.json"];
  const stamp = inputs.reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha256")).digest("hex");
  if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== stamp) {
    announce("Generating the bindings");
    run("cargo", ["run", "--locked", "--quiet", "--package", "mead-bindgen", "--", wasm, "pkg"]);
    // The bindings use Symbol.dispose, which a program's own settings may not know.
    const types = readFileSync("pkg/engine.d.ts", "utf8");
    writeFileSync("pkg/engine.d.ts", `/// <reference lib="esnext.disposable" />\n${types}`);
    announce("Optimising the wasm");
    runPackage("binaryen/bin/wasm-opt", ["-O2", "pkg/engine_bg.wasm", "-o", "pkg/engine_bg.wasm"]);
    inline(readFileSync("pkg/engine_bg.wasm"));
    writeFileSync(STAMP, stamp);
  }
  runPackage("typescript/bin/tsc", ["--project", "src/wasm/package"]);
}

function compileEngine(): string {
  const { cargo, args, env } = wasmToolchain();
  announce("Compiling the engine to wasm");
  const build = `rustc --locked --lib --crate-type cdylib --profile wasm --no-default-features --features wasm`;
  // Panic messages name source files; the builder's home folder stays out of the page.
  const flags = { CARGO_ENCODED_RUSTFLAGS: `--remap-path-prefix=${homedir()}=~` };
  // A folder of its own, since this compiler may differ from the native one.
  const folder = join(TARGET_FOLDER, "engine");
  run(cargo, [...build.split(" "), "--target", WASM_TARGET, "--target-dir", folder, ...args], { ...env, ...flags });
  return join(folder, WASM_TARGET, "wasm", "mead.wasm");
}

/** As a module, the wasm loads the same way in Node, in any bundler and in a page opened from disk. */
function inline(wasm: Buffer): void {
  writeFileSync("pkg/packed.js", `export default "${gzipSync(wasm, { level: 9 }).toString("base64")}";\n`);
  writeFileSync("pkg/packed.d.ts", "declare const gzippedWasmInBase64: string;\nexport default gzippedWasmInBase64;\n");
}
