import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, visit } from "../support/page.mjs";

test("each step of the tour points at a real control, with the user's own numbers", async (t) => {
  const user = await visit(t);
  await user.pasteReports();
  await user.click("Tour");
  const tour = user.page.getByRole("region", { name: "Tour" });
  const formulas = [
    /d = 3 articles, n = 12/,
    /count 2\.00 × IDF/,
    /C = /,
    /\/ 4 = /,
    /F = cosine/,
    /1 × C/,
    /⌈12 × 20%⌉ = 3/,
    /2 × \d+ shared/,
    /need two judges/,
    /need two judges/,
  ];
  for (const [at, formula] of formulas.entries()) {
    await user.sees(formula, tour);
    const outlined = () =>
      [...document.querySelectorAll("[data-tour]")].filter((part) => getComputedStyle(part).outlineStyle === "solid")
        .length;
    await eventually(async () => assert.equal(await user.page.evaluate(outlined), 1, `step ${at + 1}`));
    await user.click(at === formulas.length - 1 ? "Finish" : "Next");
  }
  await user.counts("article", 3);
});

test("the rounds can be stepped through", async (t) => {
  const user = await visit(t);
  await user.paste("Storm hits port. Roads were shut by noon.\n\n---\n\nStorm hits port. Schools closed early.");
  await user.slide("Compression", 50);
  await user.sees("2 of 4 sentences", user.summary);
  await user.click("Rounds", "Round 1");
  await user.page.getByRole("row", { name: /A2-1.*leaves/ }).waitFor();
  await user.click("Round 2");
  await user.sees("This is the result.");
});

test("the sandbox gives the paper's exact values, and follows its cells", async (t) => {
  const user = await visit(t);
  await user.click("Evaluate", "Sandbox");
  await user.page.getByRole("row", { name: "{1, 4} 0.833 0.842 0.824 0.833 0.933" }).waitFor();
  await user.page.getByLabel("Judge 1, sentence 4").fill("8");
  await user.page.getByRole("row", { name: /^\{1, 4\} 1\.000/ }).waitFor();
});

test("a pinned setting is compared with the current one", async (t) => {
  const user = await visit(t);
  await user.click("Compare", "Pin the current setting");
  await user.sees("8 sentences in both, 0 in only one");
  await user.slide("Compression", 100);
  await user.sees("8 sentences in both, 32 in only one");
});

test("coverage shows the phrases that a sentence newly covers", async (t) => {
  const user = await visit(t);
  await user.click("Coverage");
  await user.sees("Coverage", user.scores);
  await user.summary.getByRole("link").first().click();
  await user.sees("What it newly covers");
  await user.sees(/ferry/i, user.page.locator(".word-values").first());
});
