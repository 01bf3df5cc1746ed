// Builds and loads bench/baseline, by the same steps as the engine.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { bindAndOptimise, compileWasm } from "../scripts/library.ts";

interface Baseline {
  initSync(source: { module: Uint8Array }): void;
  splitAndHash(text: string): number;
}

export async function loadBaseline(): Promise<Baseline> {
  const folder = resolve("target", "baseline");
  const wasm = bindAndOptimise(compileWasm("mead-baseline"), folder);
  const baseline = (await import(pathToFileURL(resolve(folder, "engine.js")).href)) as Baseline;
  baseline.initSync({ module: readFileSync(wasm) });
  return baseline;
}
