// The answers of docs/lesson.md, as a student would find them on the page.
import { test } from "node:test";
import { visit } from "../support/page.mjs";

test("exercises 1 to 4: the centroid, the size, the score and the penalty", async (t) => {
  const user = await visit(t);
  await user.sees("8 of 40 sentences", user.summary);
  await user.page.locator("#sentence-1").click();
  await user.sees("1 × C 0.56 + 1 × P 0.90 + 1 × F 0.00 − penalty 1.43 = 0.03");
  await user.sees("2 × 11 shared / (22 + 24 words)");
  await user.click("Centroid");
  await user.page.getByRole("row", { name: /^ferry 3\.50 6\.26 21\.9/ }).waitFor();
  await user.click("Rounds", "Round 1");
  await user.page.getByRole("row", { name: /^A1-4.*enters/ }).waitFor();
  await user.slide("Compression", 11);
  await user.sees("5 of 40 sentences", user.summary);
});

test("exercise 5: position alone, without the penalty, is lead", async (t) => {
  const user = await visit(t);
  await user.slide("Centroid weight", 0);
  await user.slide("First-sentence weight", 0);
  await user.page.getByLabel("Redundancy penalty").uncheck();
  await user.click("Compare");
  await user.choose("Right", "Lead");
  await user.sees("8 sentences in both, 0 in only one");
});

// Exercise 6 is the sandbox test of teaching.test.mjs.

test("exercise 7: the penalty lowers D at E = 1 and raises it at E = 0", async (t) => {
  const user = await visit(t);
  await user.click("Pure centroid", "Evaluate");
  await user.sees("D with the penalty 0.88, without it 0.96");
  await user.slide("Subsumption discount", 0);
  await user.sees("D with the penalty 0.96, without it 0.78");
});
