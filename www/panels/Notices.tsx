import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { cancel, longTask } from "../engine/client";
import { retryQueries } from "../engine/query";
import { analysis, analysisError } from "../state/analysis";
import { selection } from "../state/extract";
import { dismiss, notices, question, type Notice } from "../state/notices";
import { scoresError } from "../state/scores";
import { isDockUnfolded, isMoreOpen } from "../state/screen";
import { isShown } from "../state/settings";
import { canUndo, undo } from "../state/workspace";
import { CloseButton, Dialog } from "../widgets/Dialog";

const STAGES = {
  sentences: "Finding the sentences",
  terms: "Reading the words",
  features: "Computing the centroid",
  download: "Waiting for the rest of the page to download",
};
const TASKS: Record<string, string | undefined> = {
  analyze: "Analysing",
  readPaste: "Reading",
  readFiles: "Reading",
  extract: "Choosing sentences",
};

function Details({ lines = [] }: { lines?: string[] }): JSX.Element | false {
  return (
    lines.length > 0 && (
      <ul tabIndex={lines.length > 3 ? 0 : undefined}>
        {lines.map((line) => (
          <li>{line}</li>
        ))}
      </ul>
    )
  );
}

function Banner({
  notice: { kind, text, details, actions = [] },
  onDismiss,
}: {
  notice: Omit<Notice, "topic">;
  onDismiss?: () => void;
}): JSX.Element {
  return (
    <div class={`notice ${kind}`} role={kind === "info" ? undefined : "alert"}>
      <div class="row grow">
        <div class="message">
          {text}
          <Details lines={details} />
        </div>
        {actions.length > 0 && (
          <div class="row">
            {actions.map(({ label, run }) => (
              <button type="button" onClick={run}>
                {label}
              </button>
            ))}
          </div>
        )}
      </div>
      {onDismiss && <CloseButton label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}

function Progress(): JSX.Element | undefined {
  const task = longTask.value;
  const doing = task && (task.stage ? STAGES[task.stage] : (TASKS[task.name] ?? "Scoring"));
  return (
    task && (
      <div class="notice progress">
        <span>{doing}…</span>
        <progress
          key={task.stage}
          class="grow"
          aria-label={doing}
          {...(task.done !== undefined && { value: task.done })}
        />
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      </div>
    )
  );
}

function EngineError(): JSX.Element | undefined {
  const error = analysisError.value ?? selection.value?.error;
  if (!error && !scoresError.value) return undefined;
  const actions = [
    { label: "Try again", run: retryQueries },
    ...(canUndo.value ? [{ label: "Undo the last change", run: undo }] : []),
  ];
  return (
    <Banner
      notice={{
        kind: "error",
        text: error ? `There is no summary. ${error}` : `Scores are missing. ${scoresError.value}`,
        actions,
      }}
    />
  );
}

/** The engine's warnings that the user has read. */
const readWarnings = signal<string[]>([]);

const SET_LANGUAGE = {
  label: "Set the language",
  run(): void {
    isDockUnfolded.value = isMoreOpen.value = true;
    requestAnimationFrame(() => document.querySelector<HTMLElement>("select[aria-label=Language]")?.focus());
  },
};

function EngineWarnings(): JSX.Element {
  const unread = (analysis.value?.info.warnings ?? []).filter((warning) => !readWarnings.value.includes(warning));
  return (
    <>
      {unread.map((text) => (
        <Banner
          key={text}
          notice={{
            kind: "warning",
            text,
            actions: text.startsWith("The language") && isShown("more") ? [SET_LANGUAGE] : [],
          }}
          onDismiss={() => (readWarnings.value = [...readWarnings.value, text])}
        />
      ))}
    </>
  );
}

const banner = (notice: Notice): JSX.Element => (
  <Banner key={notice.topic} notice={notice} onDismiss={() => dismiss(notice.topic)} />
);

/** What needs attention. It stands above the articles, and does not scroll away. */
export function Alerts(): JSX.Element {
  return (
    <div class="notices alerts" aria-live="polite">
      <EngineError />
      {notices.value.filter(({ kind }) => kind !== "info").map(banner)}
      <EngineWarnings />
    </div>
  );
}

/** What is being done and what was. It stands at the foot of the screen, so that the text does not jump. */
export function Confirmations(): JSX.Element {
  return (
    <div class="notices confirmations" aria-live="polite">
      <Progress />
      {notices.value.filter(({ kind }) => kind === "info").map(banner)}
    </div>
  );
}

export function QuestionDialog(): JSX.Element | undefined {
  const asked = question.value;
  return (
    asked && (
      <Dialog title={asked.title} onClose={() => asked.answer(false)}>
        <p>{asked.text}</p>
        <Details lines={asked.details} />
        <div class="row end">
          <button type="button" onClick={() => asked.answer(false)}>
            {asked.no}
          </button>
          <button type="button" class="primary" onClick={() => asked.answer(true)}>
            {asked.yes}
          </button>
        </div>
      </Dialog>
    )
  );
}
