// Pastes and files become articles, judges or a whole workspace. Nothing changes until the engine has accepted them.
import { signal } from "@preact/signals";
import type { Batch, Reading } from "mead-wasm";
import { call, expectInputOf } from "../engine/client";
import type { FileBytes } from "../engine/files";
import { currentAnalysis, story } from "./analysis";
import { removeArticles } from "./editing";
import { exampleWorkspace } from "./examples";
import { withJudges } from "./judges";
import {
  EMPTY_WORKSPACE,
  isOnlyExample,
  newArticleKey,
  sentenceKeys,
  type Article,
  type Judge,
  type Workspace,
} from "./model";
import { ask, attempt, dismiss, messageOf, notify } from "./notices";
import { set, setting } from "./settings";
import { decodeSettings } from "./settings-format";
import { count } from "./wording";
import { announceChange, articles, change, hasOwnWork, replace, workspace } from "./workspace";
import { looksLikeWorkspace, readWorkspace } from "./workspace-file";

const MAX_FILE_BYTES = 30 * 2 ** 20;

/** What stands in the paste box. A refused paste goes back there. */
export const draft = signal("");

let importing: Promise<unknown> = Promise.resolve();

/** One import at a time, so that quick pastes keep their order and each sees the one before. */
function inTurn(work: () => Promise<void>): void {
  attempt(() => (importing = importing.then(work, work)));
}

/** The first articles of one's own take the place of an example. */
function withReadings(before: Workspace, readings: Reading[]): Workspace {
  const work = isOnlyExample(before) ? { ...EMPTY_WORKSPACE, idf: before.idf } : before;
  const overrides = { ...work.overrides };
  const added = readings.flatMap(({ documents, setAside, wholeText }) =>
    documents.map(({ include = [], exclude = [], ...document }): Article => {
      const key = newArticleKey();
      const keys = "sentences" in document ? sentenceKeys(key, document.sentences) : [];
      keys.forEach(
        (sentence, at) =>
          (include.includes(at) || exclude.includes(at)) && (overrides[sentence] = !exclude.includes(at)),
      );
      const leftOut =
        wholeText && setAside.length > 0 && documents.length === 1 ? { blocks: setAside, wholeText } : undefined;
      return { ...document, key, leftOut, story: work === before ? story.peek() : undefined };
    }),
  );
  return { ...work, overrides, articles: [...work.articles, ...added] };
}

/** Returns what was done, in words. */
async function addReadings(readings: Reading[]): Promise<string> {
  await call("checkLimits", { articles: withReadings(workspace.peek(), readings).articles });
  const wasExample = isOnlyExample(workspace.peek());
  change((work) => withReadings(work, readings));
  set({ view: "articles", ...(wasExample && { threshold: null }) });
  const added = count(readings.flatMap(({ documents }) => documents).length, "article");
  return `Added ${added}${wasExample ? " in place of the example" : ""}.`;
}

async function addPaste(text: string, html?: string): Promise<void> {
  expectInputOf(text.length + (html?.length ?? 0));
  const reading = await call("readPaste", { text, html });
  if (reading.documents.length === 0) throw new Error(reading.warnings.join(" ") || "There is no text in that paste.");
  const before = workspace.peek();
  const done = await addReadings([reading]);
  const keepAsOne = (): void => {
    change(() =>
      withReadings(before, [{ ...reading, setAside: [], documents: [{ text: reading.wholeText ?? text }] }]),
    );
    announceChange("Kept the paste as one article.");
  };
  const actions = reading.documents.length > 1 ? [{ label: "Keep as one article", run: keepAsOne }] : [];
  const fictional = articles.peek().filter((article) => article.fictional);
  if (fictional.length > 0) actions.push({ label: "Remove the example", run: () => removeArticles(fictional) });
  announceChange(done, { actions, details: reading.warnings });
}

/** A text too large to show is still on the clipboard, and would only freeze the box. */
const MAX_DRAFT_LENGTH = 500_000;

export function importPaste(text: string, html?: string): void {
  inTurn(async () => {
    try {
      await addPaste(text, html);
    } catch (error) {
      if (text.length <= MAX_DRAFT_LENGTH) draft.value = [text, draft.peek()].filter(Boolean).join("\n\n");
      throw error;
    }
  });
}

export function openExample(id: string): void {
  const hadWork = hasOwnWork();
  replace(exampleWorkspace(id));
  set({ threshold: null, story: 0, language: "" });
  if (hadWork) announceChange("The example has replaced your work.");
}

async function openWorkspace(name: string, text: string): Promise<void> {
  const { work, settings } = readWorkspace(text);
  await call("checkLimits", { articles: work.articles });
  const question = {
    title: `Open ${name}?`,
    text: "It replaces the articles and ratings that are here now.",
    yes: "Replace",
    no: "Cancel",
  };
  if (hasOwnWork() && !(await ask(question))) return;
  replace(work);
  const { settings: given, problems } = decodeSettings(settings ?? "");
  set({ ...given, hide: setting.hide.peek() });
  announceChange(`Opened ${name}.`, { details: problems });
}

export async function bytesOf(file: File): Promise<FileBytes> {
  if (file.size > MAX_FILE_BYTES) {
    throw new Error(`${file.name}: it has ${Math.ceil(file.size / 2 ** 20)} MB, and the limit is 30 MB a file.`);
  }
  expectInputOf(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name}: it could not be read. If it is a folder, drop the files that are in it.`);
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

interface Report {
  done: string[];
  warnings: string[];
  errors: string[];
}

/** Ratings and extracts come after the articles, because they are matched against them. */
async function addJudgements(batch: Batch, given: FileBytes[], report: Report): Promise<void> {
  const found: Judge[] = [];
  const extracts: Workspace["extracts"] = [];
  const failed = (error: unknown): void => void report.errors.push(messageOf(error));
  const ratingFiles = batch.ratingFiles.flatMap((at) => given[at] ?? []);
  const names = [...ratingFiles, ...batch.extracts].map(({ name }) => name);
  if (names.length === 0) return;
  const analysed = await currentAnalysis().catch((error: unknown) =>
    failed(`${names.join(", ")}: ${messageOf(error)}`),
  );
  if (!analysed) return;
  for (const file of ratingFiles) {
    await call("readRatings", { id: analysed.id, ...file }).then(({ judges, warnings }) => {
      found.push(...judges);
      report.warnings.push(...warnings);
    }, failed);
  }
  const ids = analysed.all.map(({ id }, at) => id ?? String(at + 1));
  for (const extract of batch.extracts) {
    const located = call("locateExtract", { id: analysed.id, extract, ids });
    await located.then((sentences) => extracts.push({ name: extract.name, sentences }), failed);
  }
  if (found.length + extracts.length === 0) return;
  const { work, added, notes } = withJudges(workspace.peek(), found);
  const others = work.extracts.filter((old) => !extracts.some(({ name }) => name === old.name));
  change(() => ({ ...work, extracts: [...others, ...extracts] }));
  report.warnings.push(...notes);
  if (found.length > 0) report.done.push(`Added ${count(added, "judge")}.`);
  if (extracts.length > 0) report.done.push(`Added ${count(extracts.length, "extract")} to Compare.`);
  if (added > 0 && batch.readings.every(({ reading }) => reading.documents.length === 0)) set({ view: "utility" });
}

async function addFiles(files: File[]): Promise<void> {
  const report: Report = { done: [], warnings: [], errors: [] };
  const failed = (error: unknown): void => void report.errors.push(messageOf(error));
  const given: FileBytes[] = [];
  for (const file of files) {
    const read = await bytesOf(file).catch(failed);
    if (!read) continue;
    const text = new TextDecoder().decode(read.bytes);
    if (!looksLikeWorkspace(text)) given.push(read);
    else await openWorkspace(file.name, text).catch((error: unknown) => failed(`${file.name}: ${messageOf(error)}`));
  }
  const batch = await call("readFiles", { given });
  const readings = batch.readings.map(({ reading }) => reading);
  report.errors.push(...batch.errors);
  for (const { name, reading } of batch.readings) {
    report.warnings.push(
      ...reading.warnings.map((warning) => (warning.startsWith(name) ? warning : `${name}: ${warning}`)),
    );
  }
  if (readings.some(({ documents }) => documents.length > 0))
    await addReadings(readings).then((done) => report.done.push(done), failed);
  await addJudgements(batch, given, report);

  const { done, warnings, errors } = report;
  if (done.length > 0) announceChange(done.join(" "), { details: warnings });
  else if (warnings.length > 0)
    notify({ topic: "change", kind: "warning", text: "Nothing was added.", details: warnings });
  const [first = ""] = errors;
  if (errors.length === 1) notify({ topic: "failure", kind: "error", text: first });
  else if (first)
    notify({
      topic: "failure",
      kind: "error",
      text: `${count(errors.length, "file")} could not be used.`,
      details: errors,
    });
  else dismiss("failure");
}

export function importFiles(files: File[]): void {
  inTurn(() => addFiles(files));
}

export function importIdf(file: File): void {
  inTurn(async () => {
    const table = await call("readIdf", await bytesOf(file)).catch((error: unknown) => {
      throw new Error(messageOf(error).replace(/^idf:/, `${file.name}:`));
    });
    change((work) => ({ ...work, idf: { name: file.name, table } }));
    set({ threshold: null });
    announceChange(`IDF now comes from ${file.name}.`);
  });
}
