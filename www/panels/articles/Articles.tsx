// The reading column: every article, with the extract highlighted in place.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { analysis, shownArticles } from "../../state/analysis";
import { inspected, inspectedKey, sentenceElement } from "../../state/extract";
import { followExtract } from "../../state/looks";
import { wantedArticle } from "../../state/screen";
import { WhenNear } from "../../widgets/lists";
import { IdfNote } from "../controls/MoreSettings";
import { ArticleCard } from "./ArticleCard";
import { DRAW_ALL_UP_TO } from "./Passages";

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

function sentenceAt({ target }: Event): number | undefined {
  const id = target instanceof Element ? target.closest(".sentence")?.id : undefined;
  return id ? Number(id.replace("sentence-", "")) : undefined;
}

function toggle(sentence: number): void {
  inspectedKey.value = inspected.peek() === sentence ? undefined : analysis.peek()?.keys[sentence];
}

function onClick(event: MouseEvent): void {
  const sentence = sentenceAt(event);
  // Dragging over text selects it, and is no request to explain it.
  if (sentence !== undefined && getSelection()?.isCollapsed !== false) toggle(sentence);
}

function onKeyDown(event: KeyboardEvent): void {
  const [sentence, step] = [sentenceAt(event), STEPS[event.key]];
  if (sentence === undefined || event.altKey || event.shiftKey) return;
  if (step) sentenceElement(sentence + step)?.focus();
  else if (event.key === "Enter" || event.key === " ") toggle(sentence);
  else if (event.key === "Escape") inspectedKey.value = undefined;
  else return;
  event.preventDefault();
}

export function Articles(): JSX.Element {
  const [analysed, shown] = [analysis.value, shownArticles.value];
  const asked = wantedArticle.value;
  useLayoutEffect(followExtract, []);
  // Once it is analysed, since its date may move it.
  const isReady = analysed?.placed.some(({ article }) => article.key === asked);
  useEffect(() => {
    if (!isReady) return;
    document.getElementById(`article-${asked}`)?.scrollIntoView({ block: "start" });
    wantedArticle.value = undefined;
  }, [asked, isReady]);
  if (shown.length === 0)
    return <p class="empty">No articles yet. Paste two or more reports of one event above, or open an example.</p>;
  const places = new Map(analysed?.placed.map((placed) => [placed.article.key, placed]));
  const ordered = shown.toSorted(
    (a, b) => (places.get(a.key)?.number ?? shown.length + 1) - (places.get(b.key)?.number ?? shown.length + 1),
  );
  // While new articles are being analysed, the analysis in hand is that of the old ones.
  const unanalysed = shown.filter(({ key }) => !places.has(key)).length;
  const isHuge = unanalysed > 30 || (analysed?.sentences.length ?? 0) > DRAW_ALL_UP_TO;
  const wanted = isHuge && inspected.value !== undefined ? analysed?.articleOf(inspected.value).article.key : undefined;
  return (
    <div onClick={onClick} onKeyDown={onKeyDown}>
      <p class="unseen">Choose any sentence to see why it is in or out. Arrow keys move between sentences.</p>
      {analysed?.info.idfSource === "fallback" && <IdfNote />}
      {ordered.map((article, at) => {
        const placed = places.get(article.key);
        return (
          <WhenNear
            key={article.key}
            now={!isHuge || at < 2 || article.key === wanted || article.key === asked}
            lines={placed ? 2 * (placed.end - placed.start) + 4 : 20}
          >
            <ArticleCard
              article={article}
              number={at + 1}
              above={ordered[at - 1]}
              isLast={at === ordered.length - 1}
              analysed={analysed}
              placed={placed}
            />
          </WhenNear>
        );
      })}
    </div>
  );
}
