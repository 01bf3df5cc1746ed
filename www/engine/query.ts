// A request that follows signals. Only its newest arguments are computed, and answers arrive in order.
import { computed, effect, signal, untracked, type ReadonlySignal } from "@preact/signals";
import { Outdated, submit, withdraw, type Job } from "./client";
import type { ArgumentsOf, RequestName, ResultOf } from "./protocol";

export interface Answer<Name extends RequestName> {
  args: ArgumentsOf<Name>;
  value?: ResultOf<Name>;
  error?: string;
}

/** To draw every partial answer would take as long as to compute them. */
const PARTIAL_INTERVAL_MS = 200;

const attempt = signal(0);

/** Asks every live query again, as after a cancel. */
export function retryQueries(): void {
  attempt.value++;
}

/**
 * Runs only while something reads it, so a closed panel costs nothing. Undefined arguments clear the answer.
 * `isPartial` says that the same request should be sent again for more.
 */
export function query<Name extends RequestName>(
  name: Name,
  argumentsNow: () => ArgumentsOf<Name> | undefined,
  isPartial?: (value: ResultOf<Name>) => boolean,
): ReadonlySignal<Answer<Name> | undefined> {
  let newest: Job | undefined;
  let stop: (() => void) | undefined;
  let shownAt = 0;

  function ask(args: ArgumentsOf<Name> | undefined): void {
    withdraw(newest);
    newest = undefined;
    if (args === undefined) return void (answer.value = undefined);
    const job: Job = {
      name,
      args,
      resolve(value: ResultOf<Name>) {
        if (!newest) return;
        if (job === newest && isPartial?.(value)) {
          ask(args);
          if (answer.peek()?.args === args && performance.now() - shownAt < PARTIAL_INTERVAL_MS) return;
        }
        shownAt = performance.now();
        answer.value = { args, value };
      },
      reject(error) {
        if (job === newest && !(error instanceof Outdated)) answer.value = { args, error: error.message };
      },
    };
    submit((newest = job));
  }

  const args = computed(() => ({ current: argumentsNow(), attempt: attempt.value }));
  // Deferred, because signals are watched and unwatched in the middle of other signals' updates.
  const follow = (isWatched: boolean) => (): void =>
    queueMicrotask(() => {
      stop?.();
      stop = undefined;
      if (!isWatched) return ask(undefined);
      stop = effect(() => {
        const { current } = args.value;
        untracked(() => ask(current));
      });
    });
  const answer = signal<Answer<Name> | undefined>(undefined, { watched: follow(true), unwatched: follow(false) });
  return answer;
}
