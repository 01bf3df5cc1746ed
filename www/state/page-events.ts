// What concerns the page as a whole: drops, pastes and undo keys anywhere, the theme, and the engine's health.
import { effect, signal } from "@preact/signals";
import { restart } from "../engine/client";
import { importFiles, importPaste } from "./importing";
import { question, notify } from "./notices";
import { isShown, setting } from "./settings";
import { redo, undo } from "./workspace";

export const isDraggingFiles = signal(false);

function isForPage({ target }: Event): boolean {
  const fields = "textarea, input[type=text], input[type=number], dialog";
  return !question.peek() && !(target instanceof Element && target.closest(fields));
}

export function takePaste(event: ClipboardEvent): void {
  const { clipboardData: data } = event;
  const [text = "", html = ""] = ["text/plain", "text/html"].map((type) => data?.getData(type));
  const files = [...(data?.files ?? [])];
  if (text.trim() || html) importPaste(text, html || undefined);
  else if (files.length > 0) importFiles(files);
  else return;
  event.preventDefault();
}

export function watchPage(): void {
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    isDraggingFiles.value = carriesFiles(event);
    if (carriesFiles(event)) event.preventDefault();
  });
  addEventListener("dragleave", (event) => (isDraggingFiles.value &&= event.relatedTarget !== null));
  addEventListener("drop", (event) => {
    isDraggingFiles.value = false;
    if (!carriesFiles(event)) return;
    event.preventDefault();
    importFiles([...(event.dataTransfer?.files ?? [])]);
  });
  document.addEventListener("paste", (event) => isForPage(event) && isShown("paste") && takePaste(event));
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z" || !isForPage(event)) return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)();
  });
  effect(() => {
    document.documentElement.dataset.theme = setting.theme.value;
    document.documentElement.classList.toggle("large", setting.large.value);
  });
  effect(() => {
    if (!restart.value) return;
    notify({
      topic: "engine",
      kind: "warning",
      text: "The engine stopped and has been restarted. Your articles are safe.",
      details: [`Cause: ${restart.value.cause}`],
    });
  });
}
