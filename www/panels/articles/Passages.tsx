// An article's text, in passages that the browser can skip while they are off the screen.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Analysis, PlacedArticle } from "../../state/analysis";
import { inspected } from "../../state/extract";
import { lookOf } from "../../state/looks";
import { paragraphsOf } from "../../state/paragraphs";
import { WhenNear } from "../../widgets/lists";
import { Inspector } from "./Inspector";

/** Past this many sentences, only what comes near the screen is drawn. */
export const DRAW_ALL_UP_TO = 4000;
const SENTENCES_PER_PASSAGE = 12;

interface Props {
  analysed: Analysis;
  placed: PlacedArticle;
}

function Sentence({ analysed, placed, at, isOpen }: Props & { at: number; isOpen: boolean }): JSX.Element {
  const look = lookOf(at).value;
  const { text, eligible, role } = analysed.sentences[at] ?? {};
  return (
    <span
      id={`sentence-${at}`}
      class={eligible ? "sentence" : `sentence aside ${role}`}
      role="button"
      tabIndex={at === placed.start || isOpen ? 0 : -1}
      aria-expanded={isOpen}
      aria-description={look === "plain" ? undefined : "chosen"}
    >
      {look === "plain" ? (
        text?.trim() ? (
          text
        ) : (
          "(empty)"
        )
      ) : (
        <mark class={look === "new" ? look : undefined}>{text}</mark>
      )}
    </span>
  );
}

function Passage({ analysed, placed, paragraphs }: Props & { paragraphs: number[][] }): JSX.Element {
  const open = useMemo(() => {
    const all = paragraphs.flat();
    return computed(() => all.find((at) => at === inspected.value));
  }, [paragraphs]).value;
  // Chinese and Japanese put no space between sentences.
  const space = (at: number): string => (analysed.sentences[at + 1]?.start === analysed.sentences[at]?.end ? "" : " ");
  const paragraphAt = (paragraph: number[]): JSX.Element => (
    <p key={paragraph[0]} class="prose" dir={placed.language.rightToLeft ? "rtl" : "auto"} lang={placed.language.code}>
      {paragraph.flatMap((at) => [
        <Sentence key={at} analysed={analysed} placed={placed} at={at} isOpen={at === open} />,
        space(at),
      ])}
    </p>
  );
  const lines = paragraphs.flat().length * 2;
  return (
    <WhenNear
      now={analysed.sentences.length <= DRAW_ALL_UP_TO || open !== undefined || paragraphs[0]?.[0] === placed.start}
      lines={lines}
    >
      <div class="passage" style={{ containIntrinsicBlockSize: `auto ${lines * 1.6}rem` }}>
        {paragraphs.flatMap((paragraph) => [
          paragraphAt(paragraph),
          open !== undefined && paragraph.includes(open) && <Inspector key="inspector" analysed={analysed} />,
        ])}
      </div>
    </WhenNear>
  );
}

export function Passages({ analysed, placed }: Props): JSX.Element {
  const passages = useMemo(() => {
    const groups: number[][][] = [];
    for (const paragraph of paragraphsOf(analysed, placed)) {
      const last = groups.at(-1);
      if (last && last.flat().length < SENTENCES_PER_PASSAGE) last.push(paragraph);
      else groups.push([paragraph]);
    }
    return groups;
  }, [analysed, placed]);
  return (
    <>
      {passages.map((paragraphs) => (
        <Passage analysed={analysed} placed={placed} paragraphs={paragraphs} />
      ))}
    </>
  );
}
