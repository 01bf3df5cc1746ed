// The centroid, as in the paper's Table 2.
import type { JSX } from "preact";
import { count, fixed } from "../model/wording";
import { analysis, clusterQuery } from "../state/analysis";
import { setting } from "../state/settings";
import { tune } from "../state/workspace";
import { usePaged } from "../widgets/lists";
import { Slider } from "../widgets/Slider";
import { Table } from "../widgets/Table";
import { IdfNote } from "./controls/MoreSettings";

const centroid = clusterQuery("centroid", () => ({ threshold: setting.threshold.value ?? undefined }));

export function CentroidView(): JSX.Element {
  const { words = [], largest = 1 } = centroid.value?.value ?? {};
  const [shown, more] = usePaged(words, 50);
  const threshold = setting.threshold.value ?? Number(analysis.value?.info.defaultThreshold.toFixed(2) ?? 0);
  const rows = shown.map(({ word, count, idf, value }) => [
    <bdi>{word}</bdi>,
    fixed(count),
    fixed(idf),
    <span class="with-bar">
      <i class="centroid" style={{ width: `${(6 * value) / largest}rem` }} />
      {fixed(value)}
    </span>,
  ]);
  return (
    <>
      <h2>The words central to all the articles</h2>
      <p>
        A word’s value is its average count per article times its IDF, which is high for a word that is rare elsewhere.
        The words above the threshold form the centroid, and give each sentence its <b class="term centroid">C</b>{" "}
        (§3.2).
      </p>
      {(setting.method.value !== "mead" || setting.centrality.value === "lexrank") && (
        <p class="caution">Only MEAD chooses by this threshold, and not with LexRank.</p>
      )}
      <Slider
        name="Centroid threshold"
        class="feature centroid"
        tour="threshold"
        min={0}
        max={Math.ceil(largest)}
        limit={1e9}
        step={0.1}
        value={threshold}
        onChange={(threshold) => tune({ threshold }, "threshold")}
      />
      <p class="help" role="status">
        {words.length > 0 || !centroid.value?.value
          ? `${count(words.length, "word")} in the centroid.`
          : "No word is above this threshold, so C is 0 for every sentence."}{" "}
        {setting.threshold.value !== null && (
          <button type="button" class="link" onClick={() => tune({ threshold: null })}>
            Back to the default
          </button>
        )}
      </p>
      <div data-tour="words">
        <Table caption="The centroid" head={["Word", "Count", "IDF", "Count × IDF"]} rows={rows} />
      </div>
      {more}
      <IdfNote />
    </>
  );
}
