// Text with parts picked out, and the paper's symbols.
import type { ComponentChildren, JSX } from "preact";

export interface Span {
  start: number;
  end: number;
  class: string;
}

/** Spans may overlap, as n-grams do; the earlier one keeps what they share. */
export function Picked({ text, spans }: { text: string; spans: Span[] }): JSX.Element {
  const parts: ComponentChildren[] = [];
  let done = 0;
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    if (span.end <= done) continue;
    const start = Math.max(done, span.start);
    parts.push(text.slice(done, start), <b class={span.class}>{text.slice(start, span.end)}</b>);
    done = span.end;
  }
  return (
    <>
      {parts}
      {text.slice(done)}
    </>
  );
}

export function Weight({ of }: { of: string }): JSX.Element {
  return (
    <var>
      w<sub>{of}</sub>
    </var>
  );
}

/** The three features. The help is the engine's own account of each weight. */
export const FEATURES = [
  {
    key: "centroid",
    letter: "C",
    name: "Centroid",
    help: "Favours the words that the articles share. At 0 the topic is ignored.",
  },
  {
    key: "position",
    letter: "P",
    name: "Position",
    help: "Favours the top of each article. At 0 the place is ignored.",
  },
  {
    key: "first",
    letter: "F",
    name: "First-sentence",
    help: "Favours echoes of each opening. At 0 the opening is ignored.",
  },
] as const;
