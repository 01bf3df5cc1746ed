import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { REPORTS } from "../support/articles.mjs";
import { eventually, file, PAGE, visit } from "../support/page.mjs";

const VERSION_1 = readFileSync("tests/fixtures/workspace-v1.json", "utf8");
const stored = (user) => user.page.evaluate(() => ({ ...localStorage }));
const storing = (entries) => async (page) => {
  await page.goto(PAGE);
  await page.evaluate((entries) => void Object.assign(localStorage, entries), entries);
};

async function showsVersion1(user) {
  await user.sees("Harbour shut by storm");
  // One of its four sentences is set aside, and its settings keep half.
  await user.sees("2 of 3 sentences", user.summary);
  await user.sees("2 judges", user.scores);
  await user.sees("ROUGE-1", user.scores);
}

test("articles, ratings, references and settings survive a reload", async (t) => {
  const user = await visit(t);
  await user.pasteReports();
  await user.rateAs("One", "987");
  await user.click("Evaluate", "ROUGE");
  await user.page.getByLabel("Reference summary 1").fill("A bridge opened.");
  await user.slide("Compression", 50);
  await user.page.goto("about:blank");
  await user.page.goto(PAGE);
  await user.sees("6 of 12 sentences", user.summary);
  await user.sees("1 judge", user.scores);
  assert.equal(await user.page.getByLabel("Reference summary 1").inputValue(), "A bridge opened.");
});

test("version 1 opens from the browser's storage", async (t) => {
  await showsVersion1(
    await visit(t, { prepare: storing({ "mead.workspace": VERSION_1, "mead.settings.v1": "wc=2&rate=50" }) }),
  );
});

test("version 1 opens from a file and is saved again whole, and a newer version is refused", async (t) => {
  const user = await visit(t);
  await user.drop(file("next.json", JSON.stringify({ format: "mead-workspace", version: 2 })));
  await user.sees(/next\.json: .*version 2/);
  await user.drop(file("mine.json", VERSION_1));
  await showsVersion1(user);
  await user.click("Workspace");
  assert.deepEqual(JSON.parse(await user.download("Save as a file")), JSON.parse(VERSION_1));
});

test("a second tab does not silently overwrite the first", async (t) => {
  const first = await visit(t);
  const second = await visit(t, { sharing: first });
  await first.paste(REPORTS[0]);
  await second.sees("Another tab has changed");
  await second.paste(REPORTS[1]);
  await second.sees("Engineers expect");
  await second.page.evaluate(() => dispatchEvent(new Event("pagehide")));
  assert.match((await stored(second))["mead.workspace"], /Crowds cheered/);
  await second.click("Keep this tab’s work");
  await first.click("Open the other tab’s work");
  await first.sees("Engineers expect");
});

for (const [state, name] of [
  ["full", "QuotaExceededError"],
  ["blocked", "SecurityError"],
]) {
  test(`${state} storage gives a warning, and the page still works`, async (t) => {
    const refuse = (name) =>
      (Storage.prototype.setItem = () => {
        throw new DOMException("No", name);
      });
    const user = await visit(t, { prepare: (page) => page.addInitScript(refuse, name) });
    await user.pasteReports();
    await user.sees(`storage is ${state}`);
    assert.match(await user.download("Save it as a file"), /Crowds cheered/);
  });
}

test("unreadable stored work is kept through later saves, and offered as a download", async (t) => {
  const damaged = VERSION_1.slice(0, 200);
  const user = await visit(t, { prepare: storing({ "mead.workspace": damaged }) });
  await user.pasteReports();
  await user.page.reload();
  await user.sees("3 of 12 sentences", user.summary);
  assert.equal(await user.download("Download it"), damaged);
});

test("one action erases everything", async (t) => {
  const user = await visit(t);
  await user.pasteReports();
  await user.slide("Compression", 50);
  await eventually(async () => assert.equal(Object.keys(await stored(user)).length, 2));
  await user.click("Workspace", "Erase everything", "Erase");
  await user.counts("article", 0);
  await user.page.reload();
  assert.deepEqual(await stored(user), {});
});

test("an example asks before it replaces work, and a draft survives a reload", async (t) => {
  const user = await visit(t);
  await user.pasteReports();
  await user.box.fill("Half a thought");
  await user.click("Examples");
  await user.page.getByRole("button", { name: /2 articles/ }).click();
  await user.click("Keep my work");
  await user.page.reload();
  await user.sees("3 of 12 sentences", user.summary);
  assert.equal(await user.box.inputValue(), "Half a thought");
});

test("a link's settings do not replace the stored ones", async (t) => {
  const user = await visit(t, { prepare: storing({ "mead.settings.v1": "wc=3" }), url: `${PAGE}#v=1&wc=0&rate=50` });
  await user.sees("20 of 40 sentences", user.summary);
  await user.slide("Position weight", 2);
  await eventually(async () => assert.equal((await stored(user))["mead.settings.v1"], "wc=3&wp=2"));
});
