// How far the judges agree on subsumption: the paper's Tables 8 and 9.
import type { JSX } from "preact";
import { clusterQuery, sentenceLabel, type Analysis } from "../../state/analysis";
import { linkers } from "../../state/scores";
import { Table } from "../../widgets/Table";

export const agreement = clusterQuery("linkAgreement", () =>
  linkers.value.length > 0 ? { links: linkers.value.map(({ links }) => links) } : undefined,
);
const agreedClasses = clusterQuery("equivalenceClasses", () => ({ links: agreement.value?.value?.consensus ?? [] }));

export function EquivalenceClasses({
  analysed,
  title,
  classes = [],
}: {
  analysed: Analysis;
  title: string;
  classes?: number[][];
}): JSX.Element {
  const sets = classes.map((members) => `{${members.map((sentence) => sentenceLabel(analysed, sentence)).join(", ")}}`);
  return (
    <p>
      <b>{title}:</b> {sets.join(" ") || "none"}
    </p>
  );
}

export function LinkAgreement({ analysed }: { analysed: Analysis }): JSX.Element | undefined {
  const found = agreement.value?.value;
  const label = (sentence: number): string => sentenceLabel(analysed, sentence);
  return (
    found && (
      <>
        <Table
          showCaption
          caption="What subsumes each sentence, by judge (Table 8)"
          head={["Sentence", ...linkers.value.map(({ name }) => name), "+ score", "− score"]}
          rows={found.rows.map(({ sentence, marks, plus, minus }) => [
            label(sentence),
            ...marks.map((marked) => marked.map(label).join(" ") || "–"),
            plus,
            minus,
          ])}
        />
        <p class="help">
          The + score counts the judges who agree on the commonest link; the − score, those who agree that there is
          none.
          {linkers.value.some(({ modelLabelled }) => modelLabelled) &&
            " The links of the model judges are model-labelled."}
        </p>
        <Table
          showCaption
          caption="Sentences by level of agreement (Table 9)"
          head={["Judges agreeing", "On a link (+)", "On none (−)"]}
          rows={found.tally.map(({ judges, plus, minus }) => [judges, plus, minus])}
        />
        <EquivalenceClasses
          analysed={analysed}
          title="The judges’ equivalence classes"
          classes={agreedClasses.value?.value}
        />
      </>
    )
  );
}
