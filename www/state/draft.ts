// What stands in the paste box. A refused paste goes back there.
import { effect, signal } from "@preact/signals";

const KEY = "mead.draft";

export const draft = signal("");

/** Keeps the draft through a reload of this tab, where the browser allows it. */
export function keepDraft(): void {
  const quietly = (use: () => void): void => {
    try {
      use();
    } catch {
      // The saving of the workspace reports blocked storage.
    }
  };
  quietly(() => (draft.value = sessionStorage.getItem(KEY) ?? ""));
  effect(() =>
    quietly(() => (draft.value ? sessionStorage.setItem(KEY, draft.value) : sessionStorage.removeItem(KEY))),
  );
}
