// The tour, in the paper's order. Every number in it comes from the articles and settings on the page.
import type { Reasons } from "mead-wasm";
import type { ComponentChildren } from "preact";
import { PAPER_RATE, type Panel, type Settings, type View } from "../model/settings";
import { count, fixed, shortened } from "../model/wording";
import { PenaltySum, ScoreSum } from "../panels/articles/Inspector";
import { analysis, clusterQuery, sentenceLabel, sentenceText } from "../state/analysis";
import { extract, goToSentence, inspected } from "../state/extract";
import { raters, scores } from "../state/scores";
import { options, rate } from "../state/options";
import { setting } from "../state/settings";
import { tune } from "../state/workspace";

export interface Step {
  title: string;
  /** The `data-tour` of the control that it is about. */
  target: string;
  /** The `data-tour` of the part in which that control's effect shows. */
  subject: "words" | "chart" | "summary" | "scores";
  /** How it differs from the paper's settings at its start. */
  start?: Partial<Settings>;
  /** It is skipped when a link hides one of these. */
  panels: Panel[];
  view: View;
  text: string;
  formula: () => ComponentChildren;
  suggestion: string;
  doIt: () => void;
  /** Whether `doIt` still lacks an answer from the engine. */
  isWaiting?: () => boolean;
}

const meadOptions = () => ({ ...options.value, method: "mead" as const });
/** At the paper's settings, so that the whole tour follows one sentence. */
const ranking = clusterQuery("rank", () => ({ options: { rate: PAPER_RATE / 100 } }));
/** At the default threshold, wherever the slider stands. */
const centroid = clusterQuery("centroid", () => ({ threshold: undefined }));

/** The sentence that the user chose, or else the best one that has a penalty to show. */
const example = clusterQuery("explain", ({ sentences }) => {
  const found = ranking.value?.value;
  if (!found) return undefined;
  const byRank = [...found.rank.keys()]
    .filter((at) => sentences[at]?.eligible)
    .sort((a, b) => (found.rank[a] ?? 0) - (found.rank[b] ?? 0));
  const own = sentences[inspected.value ?? -1]?.eligible ? inspected.value : undefined;
  const sentence = own ?? byRank.find((at) => found.penalty[at] && (found.position[at] ?? 1) < 1) ?? byRank[0] ?? 0;
  return { options: meadOptions(), sentence };
});

const line = (content: ComponentChildren): ComponentChildren => <p class="formula">{content}</p>;

function forExample(show: (found: Reasons & { sentence: number }) => ComponentChildren): ComponentChildren {
  const [analysed, found] = [analysis.value, example.value?.value];
  return (
    analysed &&
    found && (
      <>
        <p class="help">
          For {sentenceLabel(analysed, found.sentence)},{" "}
          <q dir="auto">{shortened(sentenceText(analysed, found.sentence), 90)}</q>
        </p>
        {show(found)}
      </>
    )
  );
}

function placeInArticle(sentence: number): [i: number, n: number] {
  const { start = 0, end = 0 } = analysis.value?.articleOf(sentence) ?? {};
  const candidatesBefore = (stop: number): number =>
    analysis.value?.sentences.slice(start, stop).filter(({ eligible }) => eligible).length ?? 0;
  return [candidatesBefore(sentence + 1), candidatesBefore(end)];
}

const FEW_WORDS = 4;
const NEEDS_JUDGES = "These articles need two judges for that. Rate them under Judge, or take the tour on an example.";

export const STEPS: Step[] = [
  {
    title: "A cluster of articles",
    target: "articles",
    subject: "chart",
    panels: [],
    view: "articles",
    text: "MEAD starts from several reports of one event, in order of date. It writes nothing: it picks whole sentences.",
    formula: () =>
      line(
        `d = ${count(analysis.value?.placed.length ?? 0, "article")}, n = ${count(analysis.value?.info.candidates ?? 0, "sentence")}`,
      ),
    suggestion: "Choose a highlighted sentence to see why it is in.",
    doIt: () => goToSentence(extract.peek()?.[0] ?? 0),
  },
  {
    title: "The centroid",
    target: "threshold",
    subject: "words",
    panels: ["centroid"],
    view: "centroid",
    text: "Words that are frequent here and rare elsewhere say what the event is. Those above a threshold form the centroid.",
    formula(): ComponentChildren {
      const [top] = centroid.value?.value?.words ?? [];
      return top && line(`“${top.word}”: count ${fixed(top.count)} × IDF ${fixed(top.idf)} = ${fixed(top.value)}`);
    },
    suggestion: "Raise the threshold until only a few words are left.",
    doIt(): void {
      const firstToGo = centroid.peek()?.value?.words[FEW_WORDS];
      if (firstToGo) tune({ threshold: Math.ceil(10 * firstToGo.value) / 10 });
    },
    isWaiting: () => !centroid.value,
  },
  {
    title: "C: centroid value",
    target: "centroid",
    subject: "chart",
    start: { wc: 0, wf: 0 },
    panels: ["weights"],
    view: "articles",
    text: "A sentence adds up the values of its centroid words. The largest sum in the cluster counts as 1.",
    formula: () =>
      forExample(({ numbers, words }) => {
        const sum = words.centroidWords.reduce((sum, { value }) => sum + value, 0);
        return line(
          sum > 0
            ? `C = ${fixed(sum, 1)} / ${fixed(sum / numbers.centroid, 1)} = ${fixed(numbers.centroid)}`
            : "C = 0: it has no centroid word",
        );
      }),
    suggestion: "Drag this weight to 5. The blue bars grow, and long, dense sentences win.",
    doIt: () => tune({ wc: 5 }),
  },
  {
    title: "P: position",
    target: "position",
    subject: "chart",
    start: { wp: 0, wf: 0 },
    panels: ["weights"],
    view: "articles",
    text: "Reporters put the most important facts first, so P falls from 1 through each article.",
    formula: () =>
      forExample(({ numbers, sentence }) => {
        const [i, n] = placeInArticle(sentence);
        return line(
          `P = ${setting.position.value === "linear" ? `(n − i + 1) / n = (${n} − ${i} + 1) / ${n}` : `1 / √i = 1 / √${i}`} = ${fixed(numbers.position)}`,
        );
      }),
    suggestion: "Drag this weight to 5, and watch the highlights climb.",
    doIt: () => tune({ wp: 5 }),
  },
  {
    title: "F: overlap with the first sentence",
    target: "first",
    subject: "chart",
    start: { wp: 0, wf: 0 },
    panels: ["weights"],
    view: "articles",
    text: "An article’s opening sums it up, so a sentence that shares its words is likely to be on the point.",
    formula: () => forExample(({ numbers }) => line(`F = cosine(this sentence, the first) = ${fixed(numbers.first)}`)),
    suggestion: "Drag this weight to 5. Which sentences come in with the openings?",
    doIt: () => tune({ wf: 5 }),
  },
  {
    title: "The score",
    target: "presets",
    subject: "chart",
    panels: ["weights"],
    view: "articles",
    text: "The score is the weighted sum of the three. The paper tries two mixes: pure centroid, and lead + centroid.",
    formula: () => forExample((found) => <ScoreSum found={{ ...found, numbers: { ...found.numbers, penalty: 0 } }} />),
    suggestion: "Choose Pure centroid. Each bar is one sentence’s sum.",
    doIt: () => tune({ wp: 0, wf: 0 }),
  },
  {
    title: "Compression",
    target: "compression",
    subject: "summary",
    panels: ["compression"],
    view: "articles",
    text: "The best sentences are kept, and put back in their original order.",
    formula(): ComponentChildren {
      const [n, kept] = [analysis.value?.info.candidates, count(extract.value?.length ?? 0, "sentence")];
      return line(setting.size.value === "rate" ? `⌈n × r⌉ = ⌈${n} × ${rate.value}%⌉ = ${kept}` : `${kept} of ${n}`);
    },
    suggestion: "Go down to 10%. Which fact is lost first?",
    doIt: () => tune({ rate: 10 }),
  },
  {
    title: "Redundancy",
    target: "redundancy",
    subject: "chart",
    panels: ["redundancy"],
    view: "articles",
    text: "Rival reports repeat each other, so a sentence loses points for the words that it shares with a better, chosen one.",
    formula: () =>
      forExample((found) =>
        found.numbers.penalty > 0 ? <PenaltySum found={found} /> : line("It has no penalty at these settings."),
      ),
    suggestion: "Switch the penalty off. The faded tops of the bars fill, and repeats come in.",
    doIt: () => tune({ redundancy: false }),
  },
  {
    title: "Judges",
    target: "compression",
    subject: "scores",
    panels: ["compression", "scores", "evaluate"],
    view: "utility",
    text: "To score an extract, judges rate every sentence from 0 to 10. S is the share of each judge’s best possible total that the extract earns, on average.",
    formula(): ComponentChildren {
      const found = scores.value?.evaluation;
      const shares = found?.perJudge.filter((share) => share !== null) ?? [];
      const sum = [...shares.slice(0, 4).map((share) => fixed(share)), ...(shares.length > 4 ? ["…"] : [])].join(" + ");
      return line(
        found && raters.value.length > 0 ? `S = (${sum}) / ${shares.length} = ${fixed(found.s)}` : NEEDS_JUDGES,
      );
    },
    suggestion: "Keep 80%. S rises, since almost any extract that long has the best sentences.",
    doIt: () => tune({ rate: 80 }),
  },
  {
    title: "R, J and D",
    target: "methods",
    subject: "scores",
    panels: ["methods", "scores", "evaluate"],
    view: "utility",
    text: "R is what a random extract earns, and J what one judge earns from another. D stretches that gap from 0 to 1.",
    formula(): ComponentChildren {
      const { s, r, j, d = null, reason } = scores.value?.evaluation ?? {};
      return line(
        d === null
          ? (reason ?? NEEDS_JUDGES)
          : `D = (S − R) / (J − R) = (${fixed(s, 3)} − ${fixed(r, 3)}) / (${fixed(j, 3)} − ${fixed(r, 3)}) = ${fixed(d)}`,
      );
    },
    suggestion: "Choose Random. One draw may be lucky, but on average D is 0.",
    doIt: () => tune({ method: "random" }),
  },
];
