import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, PAGE, PHONE, visit } from "../support/page.mjs";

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

/** For each step: the control that it asks for, and what it speaks of. */
const IN_VIEW = [
  [".article-chips button", "mark"],
  ["[aria-label='Centroid threshold']", "tbody tr:nth-child(3) th"],
  ["[aria-label='Centroid weight']", "mark", "canvas"],
  ["[aria-label='Position weight']", "mark", "canvas"],
  ["[aria-label='First-sentence weight']", "mark", "canvas"],
  ["button:text('Pure centroid')", "canvas"],
  ["[aria-label=Compression]", ".summary li p"],
  ["[data-tour=redundancy] input", "mark", "canvas"],
  ["[aria-label=Compression]", ".figure"],
  ["button:text('Random')", ".figure"],
];

for (const [screen, options] of Object.entries({
  "a projector": { url: `${PAGE}#v=2&large=true` },
  "a phone": PHONE,
})) {
  test(`on ${screen}, each step of the tour shows its subject, and can be done for the user`, async (t) => {
    const user = await visit(t, { reducedMotion: "reduce", ...options });
    await user.counts("mark", 8);
    await user.click("Tour");
    for (const [at, parts] of IN_VIEW.entries()) {
      await user.sees(`${at + 1} of 10`);
      for (const part of [...parts, ".do-it"]) await user.hasInView(user.page.locator(part), `step ${at + 1}: ${part}`);
      const state = () =>
        user.page.locator(".controls, .view").evaluateAll((all) => all.map((part) => part.innerHTML).join());
      const before = await state();
      await user.click("Do it for me");
      await eventually(async () => assert.notEqual(await state(), before));
      await user.hasInView(user.page.locator(parts[1]), `after step ${at + 1}: ${parts[1]}`);
      await user.click(at === 9 ? "Finish" : "Next");
    }
  });
}

test("each step of the tour starts afresh, and its end brings back the user's settings", async (t) => {
  const user = await visit(t);
  await user.slide("Compression", 50);
  await user.click("Rounds", "Tour", "Next", "Do it for me");
  await user.sees(/^[1-5] words? in the centroid/);
  await user.click("Next", "Do it for me", "Back");
  await user.sees(/^\d{2,} words in the centroid/);
  assert.equal(await user.slider("Centroid weight").inputValue(), "1");
  await user.click("End the tour");
  await user.sees("20 of 40 sentences", user.summary);
  await user.sees("round by round");
  await user.page.keyboard.press("Control+z");
  await user.sees("8 of 40 sentences", user.summary);
});

test("“Do it for me” waits for a slow engine", async (t) => {
  const slowEngine = () => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...args) {
      setTimeout(() => post.apply(this, args), 400);
    };
  };
  const user = await visit(t, { prepare: (page) => page.addInitScript(slowEngine) });
  await user.sees("8 of 40 sentences", user.summary);
  await user.click("Tour", "Next", "Do it for me");
  await user.sees(/^[1-5] words? in the centroid/);
});

test("the tour's arithmetic stays with one sentence while its settings change", async (t) => {
  const user = await visit(t);
  const tour = user.page.getByRole("region", { name: "Tour" });
  await user.click("Tour", "Next", "Next");
  const sentence = await tour.locator("q").textContent();
  await user.click("Next", "Next", "Next", "Do it for me");
  await user.sees(/0 × P/, tour);
  await user.sees(/\d in, \d out/, user.summary);
  assert.equal(await tour.locator("q").textContent(), sentence);
});

test("the labels of R and J stay apart when the two are close", async (t) => {
  const user = await visit(t, { url: `${PAGE}#v=2&example=ferry&rate=90&view=utility` });
  const label = (letter) => user.page.locator("svg text", { hasText: new RegExp(`^${letter} \\d`) }).first();
  await eventually(async () => {
    const [r, j] = [await label("R").boundingBox(), await label("J").boundingBox()];
    assert.ok(r.x + r.width <= j.x);
  });
});

test("the rounds can be stepped through", async (t) => {
  const user = await visit(t);
  await user.paste("Storm hits port. Roads were shut by noon.\n\n---\n\nStorm hits port. Schools closed early.");
  await user.sees("in place of the example");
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
  await user.counts("mark", 8);
  await user.click("Coverage");
  await user.sees("What each sentence adds");
  await user.sees(/\d in, \d out/);
  await user.page.locator("mark").first().click();
  await user.sees("What it newly covers");
  await user.sees(/ferry/i, user.page.locator(".word-values").first());
});
