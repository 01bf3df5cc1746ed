// What the engine does when a slider moves, and how that grows with the input.
import { analyze, summarize, type Cluster, type Method } from "mead-wasm";
import { inputOf, nearCopy, type Input, type Inputs } from "./inputs.ts";
import { heading, median, milliseconds, percentile, race, report, weightsAt } from "./measure.ts";

const RATE = 0.2;
const MOVES = 40;
const METHODS = ["mead", "coverage"] as const;

function rerankTimes(clusters: Cluster[], method: Method, call: "extract" | "rank" = "extract"): number[] {
  const move = (step: number): number[] =>
    clusters.map((cluster) => milliseconds(() => cluster[call]({ method, weights: weightsAt(step), rate: RATE })));
  return Array.from({ length: 2 * MOVES }, (_, step) => move(step))
    .slice(MOVES)
    .flat();
}

function benchReranking(size: string, inputs: Input[], atMost: number): void {
  const clusters = inputs.map(({ documents }) => analyze(documents));
  const sentences = clusters.map(({ sentences }) => sentences.length);
  heading(`New weights at 20%, ${size} (${median(sentences)} sentences at the median)`);
  for (const method of METHODS) {
    const times = rerankTimes(clusters, method);
    const target = method === "mead" ? { atMost } : undefined;
    report(`${method}, median`, median(times), "ms", target);
    report(`${method}, 95th percentile`, percentile(times, 0.95), "ms", target);
  }
  report("mead with every sentence's numbers, median", median(rerankTimes(clusters, "mead", "rank")), "ms");
  clusters.forEach((cluster) => cluster.free());
}

function benchScaling({ usual, tenfold }: Inputs): void {
  heading("Text to a 20% summary: time per byte at ten times the size, over that at the usual size");
  for (const method of METHODS) {
    const perByte = (inputs: Input[]): number =>
      median(
        inputs.map(
          ({ documents, text }) => milliseconds(() => summarize(documents, { method, rate: RATE })) / text.length,
        ),
      );
    const ratios = Array.from({ length: 9 }, () => perByte(tenfold) / perByte(usual));
    report(method, median(ratios), "×", { atMost: 3 });
  }
}

function nearCopies(sentences: number): Input {
  const article = (first: number): string => Array.from({ length: 100 }, (_, at) => nearCopy(first + at)).join("");
  return inputOf(Array.from({ length: sentences / 100 }, (_, at) => article(100 * at)));
}

function benchCoverageScaling({ usual, tenfold }: Inputs): void {
  heading("Coverage at 20%: time per sentence at ten times the sentences, over that at the usual number");
  const perSentence = (inputs: Input[]): number =>
    median(
      inputs.map(({ documents }) => {
        const cluster = analyze(documents);
        const time = milliseconds(() => cluster.extract({ method: "coverage", rate: RATE }));
        cluster.free();
        return time / cluster.sentences.length;
      }),
    );
  const ratio = (few: Input[], many: Input[]): number =>
    median(Array.from({ length: 5 }, () => perSentence(many) / perSentence(few)));
  report("news", ratio(usual, tenfold), "×", { atMost: 3 });
  report("10,000 near-copies over 1,000", ratio([nearCopies(1000)], [nearCopies(10_000)]), "×", { atMost: 3 });
}

function benchTriangle({ usual }: Inputs): void {
  heading("The weight triangle in the engine: 231 mixes scored by ROUGE-2, usual size");
  const triangle =
    (method: Method) =>
    ({ documents, references }: Input) => {
      const cluster = analyze(documents);
      Array.from(cluster.weightMap({ method, rate: RATE }, { references }, "rouge2"));
      cluster.free();
    };
  const times = race({ mead: triangle("mead"), coverage: triangle("coverage") }, usual, 1);
  for (const method of METHODS) report(method, times[method], "ms", { atMost: 300 });
}

export function benchSliders(inputs: Inputs): void {
  benchReranking("usual size", inputs.usual, 1);
  benchReranking("ten times the size", inputs.tenfold, 16);
  benchScaling(inputs);
  benchCoverageScaling(inputs);
  benchTriangle(inputs);
}
