// Adding judges, and recording what they say.
import { computed } from "@preact/signals";
import { count } from "../model/wording";
import type { Judge, Link, SentenceId, Workspace } from "../model/workspace";
import { announceChange, change, judges, workspace } from "../state/workspace";

/** Only ever by the user's choice, so that a stray key cannot change an imported rating. A model's are never edited. */
export const activeJudge = computed(() =>
  judges.value.find(({ name, modelLabelled }) => name === workspace.value.activeJudge && !modelLabelled),
);

export function activate(name: string | undefined): void {
  change((work) => ({ ...work, activeJudge: name }));
}

function checkedName(typed: string, except?: Judge): string {
  const name = typed.trim();
  if (!name) throw new Error("A judge needs a name.");
  if (judges.peek().some((judge) => judge !== except && judge.name === name))
    throw new Error(`There is already a judge called “${name}”.`);
  return name;
}

export function addJudge(typed: string): void {
  const judge: Judge = { name: checkedName(typed), modelLabelled: false, ratings: {}, links: [], rejected: [] };
  change((work) => ({ ...work, judges: [...work.judges, judge], activeJudge: judge.name }));
}

function update(judge: Judge, changes: Partial<Judge>, undoGroup?: string): void {
  change(
    (work) => ({
      ...work,
      activeJudge: work.activeJudge === judge.name ? (changes.name ?? judge.name) : work.activeJudge,
      judges: work.judges.map((other) => (other.name === judge.name ? { ...other, ...changes } : other)),
    }),
    undoGroup,
  );
}

export function renameJudge(judge: Judge, typed: string): void {
  const name = checkedName(typed, judge);
  if (name === judge.name) return;

  update(judge, { name });
}

export function removeJudges(gone: Judge[]): void {
  change((work) => ({
    ...work,
    judges: work.judges.filter((judge) => !gone.includes(judge)),
    activeJudge: gone.some(({ name }) => name === work.activeJudge) ? undefined : work.activeJudge,
  }));
  announceChange(`Removed ${gone.length === 1 ? gone[0]?.name : count(gone.length, "judge")}.`);
}

/** No utility takes the rating back. */
export function rate(judge: Judge, sentence: SentenceId, utility: number | undefined, undoGroup?: string): void {
  const ratings = { ...judge.ratings };
  if (utility === undefined) delete ratings[sentence];
  else ratings[sentence] = utility;
  update(judge, { ratings }, undoGroup);
}

export function joinsSamePair(a: Link, b: Link): boolean {
  return (
    (a.subsumer === b.subsumer && a.subsumed === b.subsumed) || (a.subsumer === b.subsumed && a.subsumed === b.subsumer)
  );
}

/** Sets all that a judge says about one pair of sentences. */
export function relate(judge: Judge, pair: Link, relation: "subsumes" | "equivalent" | "none"): void {
  const others = (links: Link[]): Link[] => links.filter((link) => !joinsSamePair(link, pair));
  const reverse = { subsumer: pair.subsumed, subsumed: pair.subsumer };
  const links = { subsumes: [pair], equivalent: [pair, reverse], none: [] }[relation];
  update(judge, {
    links: [...others(judge.links), ...links],
    rejected: [...others(judge.rejected), ...(relation === "none" ? [pair] : [])],
  });
}

/** Imported judges never overwrite: the same file twice is skipped, and a namesake gets a number. */
export function withJudges(work: Workspace, imported: Judge[]): { work: Workspace; added: number; notes: string[] } {
  const all = [...work.judges];
  const notes: string[] = [];
  const content = ({ ratings, links }: Judge): string =>
    [...Object.entries(ratings), ...links.map((link) => [link.subsumer, link.subsumed])].map(String).sort().join("\n");
  for (const judge of imported) {
    const namesakes = all.filter(({ name }) => name === judge.name || name.startsWith(`${judge.name} (`));
    if (namesakes.some((other) => content(other) === content(judge))) {
      notes.push(`The ratings of ${judge.name} are here already.`);
      continue;
    }
    let name = judge.name;
    for (let number = 2; all.some((other) => other.name === name); number++) name = `${judge.name} (${number})`;
    if (name !== judge.name) notes.push(`There is already a judge called ${judge.name}, so the new one is ${name}.`);
    all.push({ ...judge, name });
  }
  return { work: { ...work, judges: all }, added: all.length - work.judges.length, notes };
}
