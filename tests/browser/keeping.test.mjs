import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { OPENINGS, REPORTS } from "../support/articles.mjs";
import { eventually, file, PAGE, visit } from "../support/page.mjs";

const VERSION_1 = readFileSync("tests/fixtures/workspace-v1.json", "utf8");
const VERSION_2 = readFileSync("tests/fixtures/workspace-v2.json", "utf8");
const stored = (user) => user.page.evaluate(() => ({ ...localStorage }));
/** All that a store of the page's database holds. */
const inDatabase = (user, store) =>
  user.page.evaluate(async (store) => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open("mead"));
    return answer(database.transaction(store).objectStore(store).getAll()).finally(() => database.close());
  }, store);
const hasSaved = (user, pattern) =>
  eventually(async () => assert.match((await inDatabase(user, "workspaces")).join(), pattern));
const storing = (entries) => async (page) => {
  await page.goto(PAGE);
  await page.locator("mark").first().waitFor();
  await page.evaluate((entries) => void Object.assign(localStorage, entries), entries);
  await page.goto("about:blank");
};

async function showsVersion1(user) {
  await user.sees("Harbour shut by storm");
  // One of its four sentences is set aside, and its settings keep half.
  await user.sees("2 of 3 sentences", user.summary);
  await user.sees("2 judges", user.scores);
  await user.click("All scores");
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

test("version 1 moves from local storage to the database, whole", async (t) => {
  const user = await visit(t, {
    prepare: storing({ "mead.workspace": VERSION_1, "mead.settings.v1": "wc=2&rate=50&theme=dark" }),
  });
  await showsVersion1(user);
  assert.deepEqual(await inDatabase(user, "workspaces"), [VERSION_1]);
  assert.equal((await stored(user))["mead.workspace"], undefined);
  await user.page.goto("about:blank");
  await user.page.goto(PAGE);
  await showsVersion1(user);
  await user.counts("html[data-theme=dark]", 1);
});

test("version 1 work without settings keeps its 20%, short sentences included", async (t) => {
  const work = {
    ...JSON.parse(VERSION_1),
    articles: REPORTS.map((text, at) => ({ key: `k${at}`, text })),
    sentences: [],
    overrides: [],
    judges: [],
    references: [],
    extracts: [],
  };
  const user = await visit(t, { prepare: storing({ "mead.workspace": JSON.stringify(work) }) });
  await user.sees("3 of 12 sentences", user.summary);
  await user.more();
  assert.equal(await user.page.getByLabel("Shortest sentence").inputValue(), "0");
});

test("each version opens from a file and is saved again whole, and a newer one is refused", async (t) => {
  const user = await visit(t);
  await user.drop(file("next.json", JSON.stringify({ format: "mead-workspace", version: 3 })));
  await user.sees(/next\.json: .*version 3/);
  for (const [text, pins] of [
    [VERSION_1, []],
    [VERSION_2, [1]],
  ]) {
    await user.drop(file(`mine-${pins.length}.json`, text));
    await user.sees(`Opened mine-${pins.length}.json`);
    if (pins.length === 0) await showsVersion1(user);
    await user.click("Workspace");
    assert.deepEqual(JSON.parse(await user.download("Save as a file")), { ...JSON.parse(VERSION_2), pins });
    await user.click("Close");
  }
});

test("what was said about a sentence follows its words when the text is split differently", async (t) => {
  const joined = "The old ferry will be sold. Its crew have been offered other jobs.";
  const named = ["Engineers expect 9,000 vehicles to cross the bridge", "each day.", joined, OPENINGS[1].slice(0, -1)];
  const work = {
    ...JSON.parse(VERSION_1),
    settings: "rate=100",
    articles: [{ key: "one", text: REPORTS[1] }],
    sentences: named.map((text) => ({ article: "one", occurrence: 0, text })),
    overrides: [],
    judges: [{ name: "One", modelLabelled: false, ratings: [7, 2, 5, 9], links: [[3, 0]], rejected: [] }],
    references: [],
    extracts: [],
  };
  const user = await visit(t);
  await user.drop(file("old.json", JSON.stringify(work)));
  await user.page.getByText("marked for 1 sentence is kept").click();
  await user.sees("each day.", user.page.locator(".left-out"));
  await user.click("Workspace");
  const { sentences, judges } = JSON.parse(await user.download("Save as a file"));
  const [{ ratings, links }] = judges;
  assert.deepEqual(Object.fromEntries(ratings.map((rating, at) => [rating, sentences[at].text])), {
    2: "each day.",
    5: "Its crew have been offered other jobs.",
    7: "Engineers expect 9,000 vehicles to cross the bridge each day.",
    9: OPENINGS[1],
  });
  assert.deepEqual(
    links[0].map((at) => ratings[at]),
    [9, 7],
  );
});

test("topics are made, opened, renamed and deleted, each with its own settings", async (t) => {
  const user = await visit(t);
  await user.pasteReports();
  await user.click("Topics", "New topic");
  await user.paste("Astronomers saw a comet near Jupiter. The comet has a green tail.");
  await user.sees("1 of 2 sentences", user.summary);
  await user.slide("Compression", 100);
  await user.openTopic("Crowds cheered");
  await user.sees("3 of 12 sentences", user.summary);
  await user.click("Topics");
  await user.page.getByRole("button", { name: /^Rename Astronomers/ }).click();
  await user.page.getByLabel("Topic’s name").fill("Comet");
  await user.page.keyboard.press("Enter");
  await user.page.reload();
  await user.sees("3 of 12 sentences", user.summary);
  await user.openTopic("Comet");
  await user.sees("2 of 2 sentences", user.summary);
  await user.click("Topics", "Delete Comet", "Delete");
  await eventually(async () => assert.equal((await inDatabase(user, "workspaces")).length, 1));
  await hasSaved(user, /Crowds cheered/);
});

/** Two tabs on one topic, which have each added an article of their own. */
async function tabsInConflict(t) {
  const first = await visit(t);
  await first.paste(REPORTS[0]);
  await hasSaved(first, /Crowds cheered/);
  const second = await visit(t, { sharing: first });
  await second.sees("of 4 sentences", second.summary);
  await first.paste(REPORTS[2]);
  await second.sees("Another tab has changed");
  await second.paste(REPORTS[1]);
  await second.sees("of 8 sentences", second.summary);
  return { first, second };
}

test("a second tab does not silently overwrite the first", async (t) => {
  const { first, second } = await tabsInConflict(t);
  await second.click("Topics", "Close");
  await hasSaved(second, /Traffic began/);
  await second.click("Keep this tab’s work");
  await first.click("Open the other tab’s work");
  await first.sees("Engineers expect");
});

test("a tab that closes on a conflict leaves its work as a topic of its own", async (t) => {
  const { second } = await tabsInConflict(t);
  await second.page.reload();
  await second.sees("Traffic began");
  await second.openTopic("from another tab");
  await second.sees("Engineers expect");
});

/** Runs in the page, and makes its storage fail with an error of this name. */
function refuse(name) {
  const fail = () => {
    throw new DOMException("No", name);
  };
  Storage.prototype.setItem = IDBObjectStore.prototype.put = fail;
  if (name === "SecurityError") IDBFactory.prototype.open = fail;
}

for (const [state, name] of [
  ["full", "QuotaExceededError"],
  ["blocked", "SecurityError"],
]) {
  test(`${state} storage gives a warning, and the page still keeps its topics while it is open`, async (t) => {
    const user = await visit(t, { prepare: (page) => page.addInitScript(refuse, name) });
    await user.pasteReports();
    await user.sees(`storage is ${state}`);
    await user.openExample(/2 articles/);
    await user.openTopic("Crowds cheered");
    await user.sees("3 of 12 sentences", user.summary);
    assert.match(await user.download("Save it as a file"), /Crowds cheered/);
  });
}

test("the page asks before it is left only if its work could be stored nowhere", async (t) => {
  const user = await visit(t);
  const asked = [];
  user.page.on("dialog", (dialog) => asked.push(dialog.type()));
  await user.pasteReports();
  await user.click("Short");
  await user.page.reload();
  await user.sees("of 12 sentences", user.summary);
  assert.deepEqual(asked, []);
  await user.page.evaluate(refuse, "QuotaExceededError");
  await user.click("Remove article 3");
  await user.sees("storage is full");
  await user.page.reload();
  assert.deepEqual(asked, ["beforeunload"]);
});

test("the page asks for persistent storage once there is work to lose", async (t) => {
  const count = () => (navigator.storage.persist = async () => (window.asked = (window.asked ?? 0) + 1));
  const user = await visit(t, { prepare: (page) => page.addInitScript(count) });
  await user.slide("Compression", 50);
  await user.click("Topics", "Close");
  assert.equal(await user.page.evaluate(() => window.asked), undefined);
  await user.pasteReports();
  await eventually(async () => assert.equal(await user.page.evaluate(() => window.asked), 1));
});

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
  await hasSaved(user, /Traffic began/);
  await user.click("Workspace", "Erase everything", "Erase");
  await user.sees("Everything has been erased");
  await user.counts("article", 0);
  assert.deepEqual(
    [await stored(user), await inDatabase(user, "topics"), await inDatabase(user, "workspaces")],
    [{}, [], []],
  );
  await user.page.reload();
  await user.counts("mark", 8);
});

test("an example leaves one's own work as it is, and a draft survives a reload", async (t) => {
  const user = await visit(t);
  await user.pasteReports();
  await user.click("Add articles");
  await user.box.fill("Half a thought");
  await user.openExample(/2 articles/);
  await user.page.reload();
  await user.sees("of 20 sentences", user.summary);
  assert.equal(await user.box.inputValue(), "Half a thought");
  await user.openTopic("Crowds cheered");
  await user.sees("3 of 12 sentences", user.summary);
});

test("a link's settings do not replace the stored ones", async (t) => {
  const user = await visit(t, { prepare: storing({ "mead.settings.v1": "wc=3" }), url: `${PAGE}#v=1&wc=0&rate=50` });
  await user.sees("20 of 40 sentences", user.summary);
  await user.slide("Position weight", 2);
  await eventually(async () =>
    assert.equal((await inDatabase(user, "topics"))[0].settings, "v=2&wc=3&wp=2&rate=20&minWords=0"),
  );
});

test("a topic is not named after the buttons above its article", async (t) => {
  const user = await visit(t);
  await user.paste(`share tweet pin email\n\n${REPORTS[1]}`);
  await user.sees(/^The Orla bridge opened/, user.page.getByRole("banner"));
});
