import assert from "node:assert/strict";
import { test } from "node:test";
import { LONG_REPORTS, REPORTS } from "../support/articles.mjs";
import { eventually, file, PHONE, visit } from "../support/page.mjs";

/** Fictional. */
const FIRE = [
  {
    source: "Orle Post",
    date: "2025-03-03",
    text: "ORLE (CP) — A fire at the Harwick paper mill killed at least 12 people on Monday, the fire service said. The mill employs most of the town.",
  },
  {
    source: "Valley News",
    date: "2025-03-05",
    text: "The fire at the Harwick paper mill on Monday killed 19 people, the fire service said. Investigators suspect a fault in the wiring of the drying hall.",
  },
];

async function withFire(t, options) {
  const user = await visit(t, options);
  await user.drop(file("fire.json", JSON.stringify(FIRE)));
  await user.sees("of 4 sentences", user.summary);
  return user;
}

test("one's own articles start at about 200 words, whatever the example's size, until the slider is moved", async (t) => {
  const user = await visit(t);
  await user.slide("Compression", 70);
  await user.drop(file("reports.json", JSON.stringify(LONG_REPORTS.slice(0, 4))));
  // Every sentence has 15 words.
  await user.sees("13 of 64 sentences, 195 words", user.summary);
  await user.drop(file("more.json", JSON.stringify(LONG_REPORTS.slice(4))));
  await user.sees("13 of 80 sentences", user.summary);
  await user.click("Short");
  await user.sees("7 of 80 sentences", user.summary);
  await user.slide("Compression", 50);
  await user.click("Remove article 1");
  await user.sees("32 of 64 sentences", user.summary);
  await user.sees("Coverage reads best", user.summary);
  await user.click("Try it");
  await user.counts("[aria-pressed=true]:text-is('Coverage')", 1);
});

test("the summary is edited and sourced, and an outdated figure gives the later one", async (t) => {
  const user = await withFire(t);
  await user.slide("Compression", 100);
  const first = user.summary.getByRole("listitem").filter({ hasText: /^A fire at the Harwick/ });
  await user.sees("Orle Post, 3 Mar", first);
  await user.sees(/Later reports give 19/, first);
  await user.sees("ORLE (CP)", user.page.locator(".prose"));
  await user.sees(
    /12.*Orle Post, 3 Mar.*19.*latest.*Valley News, 5 Mar/,
    user.page.getByRole("region", { name: "Figures that differ" }),
  );
  await first.getByRole("button", { name: "also in 1 of 2" }).click();
  await first.locator(".quotes").getByRole("link").click();
  await user.sees("A2-1 is in the summary");
});

test("a pinned sentence stays in at any size, and a removed one comes back with undo", async (t) => {
  const user = await withFire(t);
  await user.slide("Compression", 100);
  await user.click("Pin A1-2");
  await user.slide("Compression", 1);
  await user.hasMarks(["The mill employs most of the town."]);
  await user.click("Remove A1-2");
  await user.sees("1 of 3 sentences", user.summary);
  await user.sees("1 in, 1 out");
  await user.click("Undo");
  await user.hasMarks(["The mill employs most of the town."]);
});

test("Back from a citation returns to the summary, and keeps the settings", async (t) => {
  const user = await visit(t, PHONE);
  await user.click("Read all of it");
  const link = user.summary.getByRole("link", { name: /^A3-1/ }).first();
  await link.click();
  await user.hasInView(user.page.locator(".inspector"));
  await user.slide("Position weight", 1.5);
  await eventually(() => assert.match(user.page.url(), /wp=1.5/));
  await user.page.goBack();
  await user.hasInView(link);
  assert.equal(await user.slider("Position weight").inputValue(), "1.5");
});

test("on a phone the notice of a paste keeps its buttons together, and leaves the summary where it is", async (t) => {
  const user = await visit(t, { ...PHONE, reducedMotion: "reduce" });
  await user.paste(REPORTS.join("\n\n---\n\n"));
  await user.sees("of 12 sentences", user.summary);
  const topOf = async (locator) => (await locator.boundingBox()).y;
  const [keep, undo] = [user.button("Keep as one article"), user.button("Undo")];
  for (const shown of [keep, undo, user.slider("Compression")]) await user.hasInView(shown);
  assert.equal(await topOf(keep), await topOf(undo));
  const withNotice = await topOf(user.summary);
  await user.click("Dismiss");
  await user.counts(".notice", 0);
  assert.equal(await topOf(user.summary), withNotice);
});
