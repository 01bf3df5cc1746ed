import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { init, summarize } from "mead-wasm";
import { data, jsonLines } from "../support/data.mjs";

await init();

for (const corpus of ["duc2002", "cstnews"]) {
  const [path, needsCorpus] = data(`corpora/${corpus}.jsonl`);
  for (const method of ["mead", "coverage"]) {
    test(`the wasm gives the native command's ${method} extracts on all of ${corpus}`, needsCorpus, () => {
      const command = ["run", "--locked", "--quiet", "--", "corpus", "--json", "--method", method, path];
      const { corpora } = JSON.parse(execFileSync("cargo", command, { encoding: "utf8", maxBuffer: 2 ** 26 }));
      const native = corpora[0].methods.find((scored) => scored.method === method).clusters;
      const wasm = jsonLines(path).map(({ documents, words, language }) =>
        summarize(
          documents.map(({ date, text }) => ({ date, text })),
          { method, words, language },
        ),
      );
      assert.deepEqual(
        wasm,
        native.map(({ text, extract }) => ({ text, extract })),
      );
    });
  }
}
