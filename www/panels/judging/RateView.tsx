// Rating sentences from 0 to 10 (§2.1), one key each.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { activeJudge, rate } from "../../actions/judges";
import { citation } from "../../export/summary";
import { shortened } from "../../model/wording";
import { newKey, type Judge } from "../../model/workspace";
import { analysis, sentenceLabel, sentenceText, type Analysis } from "../../state/analysis";
import { focusOnce } from "../../widgets/fields";
import { ExportButtons, JudgeList, NewJudge } from "./JudgeList";

const UTILITIES = Array.from({ length: 11 }, (_, utility) => utility);
/** A "1" waits this long for the "0" that would make it ten. */
const TEN_PATIENCE_MS = 900;
const TEN_KEYS = ["t", "T", "+", "="];
const STEPS: Record<string, number | undefined> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export function Rater({
  analysed,
  judge,
  whenDone,
}: {
  analysed: Analysis;
  judge: Judge;
  whenDone: string;
}): JSX.Element {
  const candidates = useMemo(
    () => analysed.sentences.flatMap(({ eligible }, at) => (eligible ? [at] : [])),
    [analysed],
  );
  const ratingAt = (place: number): number | undefined => judge.ratings[analysed.keys[candidates[place] ?? -1] ?? ""];
  const unrated = candidates.flatMap((_, place) => (ratingAt(place) === undefined ? [place] : []));
  // One place past the last sentence is the end, where keys rate nothing.
  const [wanted, setPlace] = useState(unrated[0] ?? candidates.length);
  const within = (place: number): number => Math.max(0, Math.min(candidates.length, place));
  const place = within(wanted);
  const sentence = candidates[place];

  // A change that was not made here is an undo, so go back to its sentence.
  const known = useRef({ ratings: judge.ratings, isOwnChange: false });
  useLayoutEffect(() => {
    const { ratings, isOwnChange } = known.current;
    const changed = candidates.findIndex((at, place) => ratings[analysed.keys[at] ?? ""] !== ratingAt(place));
    if (!isOwnChange && changed >= 0) setPlace(changed);
    known.current = { ratings: judge.ratings, isOwnChange: false };
  }, [judge.ratings]);

  const placeAfter = (from: number): number =>
    from + 1 < candidates.length ? from + 1 : (unrated.find((other) => other !== from) ?? candidates.length);
  /** Set while a typed "1" stands, and its sentence is still showing. */
  const one = useRef<{ timer: number; undoGroup: string } | undefined>(undefined);
  function endWait(): string | undefined {
    const waiting = one.current;
    one.current = undefined;
    clearTimeout(waiting?.timer);
    return waiting?.undoGroup;
  }
  useEffect(() => () => void endWait(), []);

  function record(at: number, utility: number | undefined, undoGroup?: string): void {
    const [key, current] = [analysed.keys[candidates[at] ?? -1], activeJudge.peek()];
    if (key === undefined || !current) return;
    known.current.isOwnChange = true;
    rate(current, key, utility, undoGroup);
  }
  function give(at: number, utility: number, undoGroup?: string): void {
    endWait();
    record(at, utility, undoGroup);
    setPlace(at < candidates.length ? placeAfter(at) : at);
  }
  function type(digit: number): void {
    const waiting = endWait();
    if (waiting && digit === 0) return give(place, 10, waiting);
    const at = waiting ? placeAfter(place) : place;
    if (digit !== 1 || at === candidates.length) return give(at, digit);
    const timer = setTimeout(() => (endWait(), setPlace(placeAfter(at))), TEN_PATIENCE_MS);
    one.current = { timer, undoGroup: newKey() };
    record(at, 1, one.current.undoGroup);
    setPlace(at);
  }
  function move(step: number): void {
    endWait();
    setPlace(within(place + step));
  }
  function clear(): void {
    endWait();
    record(place, undefined);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return void endWait();
    if (step) move(step);
    else if (/^\d$/.test(event.key)) type(Number(event.key));
    else if (TEN_KEYS.includes(event.key)) give(one.current ? placeAfter(place) : place, 10);
    else if (event.key === "Backspace" || event.key === "Delete") clear();
    else return;
    event.preventDefault();
  }
  const context = (at: number): JSX.Element => {
    const other = candidates[at];
    const isSameArticle =
      other !== undefined && sentence !== undefined && analysed.articleOf(other) === analysed.articleOf(sentence);
    return (
      <p class="context" dir="auto">
        {isSameArticle && ratingAt(at) !== undefined && <span class="tag">{ratingAt(at)}</span>}{" "}
        {isSameArticle && shortened(sentenceText(analysed, other), 200)}
      </p>
    );
  };
  const ending =
    unrated.length > 0 ? "That was the last sentence. Go back for those that you skipped." : `All rated. ${whenDone}`;
  const done = candidates.length - unrated.length;
  return (
    <div
      ref={focusOnce}
      class="rater"
      role="group"
      aria-label={`Rating as ${judge.name}`}
      aria-describedby="rating-keys"
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div class="row">
        <progress class="grow" aria-label="Sentences rated" max={candidates.length} value={done} />
        <span class="help">
          {done} of {candidates.length} rated by <bdi>{judge.name}</bdi>
        </span>
      </div>
      <p class="dateline">
        {sentence !== undefined && (
          <>
            <b>{sentenceLabel(analysed, sentence)}</b> <bdi>{citation(analysed.articleOf(sentence))}</bdi>
          </>
        )}
      </p>
      <div class="stage" role="group" aria-label="The sentence, with its neighbours" tabIndex={0}>
        {context(place - 1)}
        <p class="current" dir="auto" aria-live="polite">
          {sentence === undefined ? ending : sentenceText(analysed, sentence)}
        </p>
        {context(place + 1)}
      </div>
      <div class="utilities" role="group" aria-label="Utility">
        {UTILITIES.map((utility) => (
          <button type="button" aria-pressed={ratingAt(place) === utility} onClick={() => give(place, utility)}>
            {utility}
          </button>
        ))}
      </div>
      <div class="row">
        <p id="rating-keys" class="help grow">
          Type <kbd>0</kbd> to <kbd>10</kbd> to rate and move on. Arrows move; <kbd>Backspace</kbd> clears.
        </p>
        <button type="button" onClick={() => move(-1)}>
          Back
        </button>
        <button type="button" onClick={() => move(1)}>
          Skip
        </button>
      </div>
    </div>
  );
}

export function RatingTask(): JSX.Element {
  return (
    <>
      <h2>How much does each sentence matter to the whole story?</h2>
      <p>0 is irrelevant and 10 is essential. Rate each sentence by itself, even if it repeats another.</p>
    </>
  );
}

export function RateView(): JSX.Element {
  const [analysed, judge] = [analysis.value, activeJudge.value];
  return (
    <>
      <RatingTask />
      {analysed && judge ? (
        <>
          <Rater
            key={`${judge.name} ${analysed.id}`}
            analysed={analysed}
            judge={judge}
            whenDone="Export your file below, or open Evaluate to see the scores."
          />
          <div class="row">{Object.keys(judge.ratings).length > 0 && <ExportButtons who={[judge]} whose="mine" />}</div>
        </>
      ) : (
        <NewJudge />
      )}
      <JudgeList />
    </>
  );
}
