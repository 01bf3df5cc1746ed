// The tour's card. Each step borrows the settings, and brings its control and its subject into view.
import { batch, computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { DEFAULT_SETTINGS, DISPLAY, PAPER_RATE, pick } from "../model/settings";
import { analysis } from "../state/analysis";
import { forgetChanges } from "../state/changes";
import { inspectedKey } from "../state/extract";
import { isDockUnfolded, isMoreOpen, isNarrow } from "../state/screen";
import { isShown, settings } from "../state/settings";
import { endTour, tourStep } from "../state/tour";
import { endTuning } from "../state/workspace";
import { CloseButton } from "../widgets/Dialog";
import { STEPS, type Step } from "./steps";

const steps = computed(() => STEPS.filter(({ panels }) => panels.every(isShown)));
const part = (name: string): string => `[data-tour="${name}"]`;

/** From the paper's settings, whatever was tried in the step before. */
function prepare({ start, view, target }: Step): void {
  const kept = pick(settings.peek(), [...DISPLAY, "language", "story", "events"]);
  batch(() => {
    settings.value = { ...DEFAULT_SETTINGS, rate: PAPER_RATE, minWords: 0, ...kept, ...start, view };
    isDockUnfolded.value = true;
    isMoreOpen.value = target === "redundancy";
    inspectedKey.value = undefined;
  });
  endTuning();
  forgetChanges();
  document.querySelector(".views")?.scrollTo(0, 0);
}

function bringIntoView({ target, subject }: Step): void {
  if (subject === "chart") document.querySelector(".view mark")?.scrollIntoView({ block: "nearest" });
  document.querySelector(part(subject))?.scrollIntoView({ block: subject === "words" ? "start" : "nearest" });
  document.querySelector(part(target))?.scrollIntoView({ block: subject === "words" ? "start" : "nearest" });
}

/** The score gives way to the card. A phone has room only for the step's own control, and for either the articles or the summary. */
function styleFor({ target, subject }: Step): string {
  const outline = `${part(target)} { outline: 3px solid var(--pointer); outline-offset: 3px; border-radius: 4px; }`;
  const hidden = [
    `.controls > :not(${part(target)}, ${part(subject)}, :has(${part(target)}))`,
    `.controls .last :not(${part(target)}, ${part(target)} *, :has(${part(target)}))`,
    `.controls:not(:has(${part(target)}, ${part(subject)}))`,
    subject === "summary" ? ".views, .scores" : subject === "scores" ? ".brief" : ".results",
  ];
  return isNarrow.value
    ? `${outline} ${hidden.join()} { display: none !important; }`
    : `${outline} ${subject === "scores" ? "" : ".scores { display: none; }"}`;
}

function Card({ step, at }: { step: Step; at: number }): JSX.Element {
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const [wasUnfolded, wasOpen] = [isDockUnfolded.peek(), isMoreOpen.peek()];
    card.current?.focus({ preventScroll: true });
    return () => {
      [isDockUnfolded.value, isMoreOpen.value] = [wasUnfolded, wasOpen];
      forgetChanges();
      requestAnimationFrame(() => document.getElementById("start-tour")?.focus());
    };
  }, []);
  useLayoutEffect(() => prepare(step), [step]);
  useEffect(() => {
    // The subject is drawn when the engine answers, so it is sought until the user takes over.
    const observer = new MutationObserver(() => bringIntoView(step));
    const stop = new AbortController();
    observer.observe(document.querySelector("main") as Element, { childList: true, subtree: true });
    for (const event of ["pointerdown", "keydown", "wheel", "input"])
      addEventListener(event, () => observer.disconnect(), { signal: stop.signal });
    bringIntoView(step);
    return () => (observer.disconnect(), stop.abort());
  }, [step]);
  const go = (to: number) => (): void => void (tourStep.value &&= { ...tourStep.value, at: to });
  const isLast = at + 1 === steps.value.length;
  return (
    <section
      ref={card}
      class="tour"
      aria-label="Tour"
      tabIndex={-1}
      onKeyDown={(event) => event.key === "Escape" && endTour()}
    >
      <style>{styleFor(step)}</style>
      <div class="heading-row">
        <h2 aria-live="polite">
          <span class="help">
            {at + 1} of {steps.value.length}
          </span>{" "}
          {step.title}
        </h2>
        <CloseButton label="End the tour" onClick={endTour} />
      </div>
      <div class="lesson" role="group" aria-label="This step" tabIndex={0}>
        <p aria-live="polite">{step.text}</p>
        {analysis.value ? (
          step.formula()
        ) : (
          <p class="formula">Paste articles, or open an example, to see real numbers.</p>
        )}
      </div>
      <p>
        <b>Try:</b> {step.suggestion}
      </p>
      <div class="heading-row">
        <button type="button" class="do-it" aria-disabled={step.isWaiting?.()} onClick={step.doIt}>
          Do it for me
        </button>
        <button type="button" aria-disabled={at === 0} onClick={go(Math.max(0, at - 1))}>
          Back
        </button>
        <button type="button" class="primary" onClick={isLast ? endTour : go(at + 1)}>
          {isLast ? "Finish" : "Next"}
        </button>
      </div>
    </section>
  );
}

export function Tour(): JSX.Element | undefined {
  const at = tourStep.value?.at ?? -1;
  const step = steps.value[at];
  return step && <Card step={step} at={at} />;
}
