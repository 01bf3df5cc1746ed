// How each drawn sentence is highlighted. Each has a signal of its own, so a slider redraws only those that it moves.
import { effect, signal, untracked, type ReadonlySignal, type Signal } from "@preact/signals";
import { changes } from "./changes";
import { chosen } from "./extract";

type Look = "plain" | "chosen" | "new";

const looks = new Map<number, Signal<Look>>();

function lookAmong(sentence: number, picks: Set<number>, entered?: Set<number>): Look {
  return !picks.has(sentence) ? "plain" : entered?.has(sentence) ? "new" : "chosen";
}

export function lookOf(sentence: number): ReadonlySignal<Look> {
  const look =
    looks.get(sentence) ?? signal(untracked(() => lookAmong(sentence, chosen.value, changes.value?.entered)));
  looks.set(sentence, look);
  return look;
}

/** Keeps the looks in step with the extract, until the function that it returns is called. */
export function followExtract(): () => void {
  return effect(() => {
    const [picks, entered] = [chosen.value, changes.value?.entered];
    looks.forEach((look, sentence) => (look.value = lookAmong(sentence, picks, entered)));
  });
}
