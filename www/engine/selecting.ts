// The worker's answers about what is chosen, and why.
import * as mead from "mead-wasm";
import { session } from "./session";

interface Chosen {
  id: number;
  options: mead.Options;
}

export const selecting = {
  about(): { languages: mead.LanguageInfo[]; coverageWeights: mead.Weights } {
    return { languages: mead.languages(), coverageWeights: mead.defaultWeights("coverage") };
  },

  extract({ id, options }: Chosen): { extract: number[]; milliseconds: number } {
    const start = performance.now();
    const extract = session(id).shown.cluster.extract(options);
    return { extract, milliseconds: performance.now() - start };
  },

  /** A round past the last one gives the result, since the number of rounds changes with the sliders. */
  rank({ id, options, round }: Chosen & { round?: number }): mead.RankingColumns {
    const { cluster } = session(id).shown;
    const result = cluster.rank(options);
    return round === undefined || round >= result.rounds.length ? result : cluster.rank(options, round);
  },

  explain({ id, options, sentence }: Chosen & { sentence: number }): mead.Reasons & { sentence: number } {
    return { ...session(id).shown.cluster.explain(sentence, options), sentence };
  },

  centroid({ id, threshold }: { id: number; threshold?: number }): { words: mead.CentroidWord[]; largest: number } {
    const { cluster } = session(id).shown;
    return { words: cluster.centroid(threshold), largest: cluster.centroid()[0]?.value ?? 0 };
  },

  events({ id, threshold }: { id: number; threshold?: number }): mead.Grouping {
    return session(id).whole.cluster.events(threshold);
  },

  labels({ id, groups }: { id: number; groups: number[][] }): string[] {
    return groups.map((group) => session(id).whole.cluster.label(group));
  },
};
