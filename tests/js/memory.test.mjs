// A file of its own: after a test with a large input, free memory would hide a leak.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as mead from "mead-wasm";
import { REPORTS } from "../support/articles.mjs";

await mead.init();
const documents = REPORTS.map((text) => ({ text: `${text} `.repeat(8) }));

test("neither good nor refused calls leak wasm memory", () => {
  const round = () => {
    mead.summarize(documents, { sentences: 2 });
    mead.analyze(documents).free();
    assert.throws(() => mead.summarize(documents, { language: "klingon" }));
    assert.throws(() => mead.analyze([...documents, { text: 5 }]));
  };
  for (let warmUp = 0; warmUp < 20; warmUp++) round();
  const before = mead.memoryBytes();
  for (let repeat = 0; repeat < 1000; repeat++) round();
  assert.equal(mead.memoryBytes(), before);
});
