// Follows the open topic, saves what the user changes in it, and says when that fails.
import { batch, effect, signal, untracked } from "@preact/signals";
import {
  changedSettings,
  decodeSettings,
  DEFAULT_SETTINGS,
  DISPLAY,
  encodeSettings,
  pick,
  type Settings,
} from "../model/settings";
import { exampleOfTopic, fingerprintOf, titleOf, type TopicInfo } from "../model/topic";
import { EMPTY_WORKSPACE, newKey, type Workspace } from "../model/workspace";
import { readWorkspace, writeWorkspace } from "../model/workspace-file";
import { dismiss, notify } from "../state/notices";
import { settings } from "../state/settings";
import { tourStep } from "../state/tour";
import { isWorthKeeping, opened, workspace } from "../state/workspace";
import { download } from "./download";
import { DISPLAY_KEY, recall, remember, SAVED_KEY, TOPIC_KEY } from "./local";
import { failure, known, leaveCopies, refresh, save } from "./saving";

const SAVE_DELAY_MS = 200;

/** The id under which the open topic is saved. */
export const topicId = signal("");

interface Followed {
  opened: object;
  work: Workspace;
  /** As they were last seen, a link's included. */
  settings: Settings;
  /** Only what the user changed goes into these. */
  storedSettings: Settings;
  unsaved?: "settings" | "work";
}

let followed: Followed | undefined;
let isAdopting = false;
let hasAskedToPersist = false;

function storedForm(given: Settings): string {
  return encodeSettings({ ...given, ...pick(DEFAULT_SETTINGS, DISPLAY) });
}

export function saveWorkspaceFile(): void {
  download(
    "mead-workspace.json",
    writeWorkspace(workspace.peek(), storedForm(tourStep.peek()?.own ?? settings.peek())),
  );
}

export function storedDisplay(): Pick<Settings, "theme" | "large"> {
  return pick(decodeSettings(recall(DISPLAY_KEY) ?? "").settings, ["theme", "large"]);
}

export function storeDisplay(changes: Partial<Settings>): void {
  const { theme, large } = { ...storedDisplay(), ...changes };
  remember(DISPLAY_KEY, encodeSettings({ theme, large }));
}

function rememberOpen(id: string): void {
  topicId.value = id;
  remember(TOPIC_KEY, id, "sessionStorage");
  remember(TOPIC_KEY, id);
}

/** Asks the browser not to clear the topics when it runs short of room. Firefox puts the question to the user. */
function askToPersist(): void {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  // It is missing over plain HTTP.
  (navigator.storage as StorageManager | undefined)?.persist?.().catch(() => undefined);
}

/** With `force`, the work is saved even if it has not changed. */
export function saveNow(force = false): void {
  if (!followed || !(followed.unsaved || force)) return;
  const { work, storedSettings, unsaved } = followed;
  const id = topicId.peek();
  const earlier = known.peek().get(id);
  const isWork = force || unsaved === "work" || (!earlier && !exampleOfTopic(id));
  const describe = (): TopicInfo => ({
    ...earlier,
    id,
    title: titleOf(work),
    articles: work.articles.length,
    changedAt: Date.now(),
    fingerprint: fingerprintOf(work),
    settings: "",
  });
  followed.unsaved = undefined;
  const info = { ...(isWork || !earlier ? describe() : earlier), settings: storedForm(storedSettings) };
  save(info, isWork ? writeWorkspace(work) : undefined);
  if (isWork && isWorthKeeping(work)) askToPersist();
}

/** Changes the settings, as a link does, without storing them. */
export function adoptSettings(given: Settings): void {
  isAdopting = true;
  settings.value = given;
  isAdopting = false;
}

/** Forgets the open topic's unsaved changes. */
export function abandonChanges(): void {
  if (followed) followed.unsaved = undefined;
}

function follow(topic: typeof opened.value, work: Workspace, current: Settings): void {
  if (followed?.opened !== topic) {
    saveNow();
    const isNew = !topic.isSaved && topic.work !== EMPTY_WORKSPACE;
    // An example that is opened afresh forgets the settings that it had.
    const isReopened = exampleOfTopic(topic.id) !== undefined && known.peek().has(topic.id);
    const unsaved = isNew ? "work" : isReopened ? "settings" : undefined;
    followed = { opened: topic, work: topic.work, settings: current, storedSettings: current, unsaved };
    rememberOpen(topic.id);
  }
  if (work !== followed.work) {
    if (exampleOfTopic(topicId.peek())) rememberOpen(newKey());
    [followed.work, followed.unsaved] = [work, "work"];
  }
  const changes = isAdopting ? {} : changedSettings(followed.settings, current);
  followed.settings = current;
  if (Object.keys(changes).length === 0) return;
  if ("theme" in changes || "large" in changes) storeDisplay(changes);
  followed.storedSettings = { ...followed.storedSettings, ...changes };
  followed.unsaved ??= "settings";
}

function warnUnsaved(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  notify({
    topic: "storage",
    kind: "warning",
    text: `This browser’s storage is ${isFull ? "full" : "blocked"}, so your work may not survive a reload.`,
    actions: [{ label: "Save it as a file", run: saveWorkspaceFile }],
  });
}

export function startSaving(): void {
  let timer: number | undefined;
  effect(() => {
    const [topic, work, current] = [opened.value, workspace.value, tourStep.value?.own ?? settings.value];
    untracked(() => batch(() => follow(topic, work, current)));
    clearTimeout(timer);
    timer = setTimeout(saveNow, SAVE_DELAY_MS);
  });
  effect(() => (failure.value ? warnUnsaved(failure.value.error) : dismiss("storage")));
  const leave = (): ReturnType<typeof leaveCopies> => (saveNow(), leaveCopies());
  // A phone may end a hidden tab with no further event.
  document.addEventListener("visibilitychange", () => document.hidden && leave());
  addEventListener("pagehide", leave);
  // Chrome before 119 ignores preventDefault here, but asks if this handler returns a text.
  window.onbeforeunload = (event) => {
    if (!leave().some(({ text }) => text && isWorthKeeping(readWorkspace(text).work))) return undefined;
    event.preventDefault();
    return "Your work is not saved.";
  };
  addEventListener("storage", ({ key }) => {
    if (key === SAVED_KEY) refresh(topicId.peek()).catch((error: unknown) => (failure.value = { error }));
  });
}
