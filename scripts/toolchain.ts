// Finds a Rust that can build for wasm: the installed target, else rustup's, else Debian's compiler with its source.
import { existsSync } from "node:fs";
import { announce, findOnPath, installDebianPackages, outputOf, SetupError, type Environment } from "./shell.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src"];
const ADVICE = `Install Rust with rustup and run \`rustup target add ${WASM_TARGET}\`.`;

export interface WasmToolchain {
  cargo: string;
  args: string[];
  env: Environment;
}

export function wasmToolchain(): WasmToolchain {
  if (!outputOf("cargo", ["--version"])) throw new SetupError(`Missing: Rust. ${ADVICE}`);
  const plain = { cargo: "cargo", args: [], env: {} };
  if (hasTarget()) return plain;
  // Once the Debian route is set up, rustup has already failed here: don't wait for it again.
  if (!hasDebianRust()) {
    announce("Adding the wasm target");
    if (outputOf("rustup", ["target", "add", WASM_TARGET]) !== undefined && hasTarget()) return plain;
  }
  return debianToolchain();
}

function hasTarget(): boolean {
  const libraries = outputOf("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

function hasDebianRust(): boolean {
  return DEBIAN_RUST.every((name) => outputOf("dpkg-query", ["-W", "-f=${db:Status-Status}", name]) === "installed");
}

/** rustup's shims come first on PATH, so Debian's programs are taken from its file lists. */
function debianProgram(debianPackage: string, name: string): string {
  const files = outputOf("dpkg", ["-L", debianPackage])?.split("\n") ?? [];
  const program = files.find((file) => file.endsWith(`/bin/${name}`));
  if (!program) throw new SetupError(`The package ${debianPackage} has no ${name}. ${ADVICE}`);
  return program;
}

function debianToolchain(): WasmToolchain {
  if (!hasDebianRust()) installDebianPackages(DEBIAN_RUST, "a Rust compiler for wasm", ADVICE);
  const rustc = debianProgram("rustc-web", "rustc");
  const llvm = /LLVM version: (\d+)/.exec(outputOf(rustc, ["-vV"]) ?? "")?.[1];
  if (!llvm) throw new SetupError(`${rustc} does not name its LLVM version. ${ADVICE}`);
  const linker = `wasm-ld-${llvm}`;
  if (!findOnPath(linker)) installDebianPackages([`lld-${llvm}`], "the wasm linker", ADVICE);
  return {
    cargo: debianProgram("cargo-web", "cargo"),
    args: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker },
  };
}
