// Timing and reporting.

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

/**
 * Each contestant's median time. They take turns, a pass over all inputs each, so that a busy machine slows them
 * alike and no input follows itself. A third as many rounds again come first, untimed, to warm them up.
 */
export function race<Name extends string, Input>(
  contestants: Record<Name, (input: Input) => unknown>,
  inputs: Input[],
  rounds: number,
): Record<Name, number> {
  const entries = Object.entries<(input: Input) => unknown>(contestants).map(([name, work]) => {
    return { name, work, times: [] as number[] };
  });
  for (let round = -Math.ceil(rounds / 3); round < rounds; round++) {
    for (const { work, times } of entries) {
      const pass = inputs.map((input) => milliseconds(() => work(input)));
      if (round >= 0) times.push(...pass);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

export function heading(title: string): void {
  console.log(`\n${title}`);
}

export type Target = { atMost: number } | { atLeast: number };

export function report(what: string, value: number, unit: string, target?: Target): void {
  const figure = (value < 100 ? Number(value.toPrecision(3)) : Math.round(value)).toLocaleString("en");
  console.log(
    `  ${what.padEnd(58)}${figure.padStart(10)} ${unit.padEnd(7)}${target ? verdict(value, target) : ""}`.trimEnd(),
  );
}

function verdict(value: number, target: Target): string {
  const [isMet, words, bound] =
    "atMost" in target
      ? [value <= target.atMost, "at most", target.atMost]
      : [value >= target.atLeast, "at least", target.atLeast];
  return `${isMet ? "met   " : "MISSED"} (${words} ${bound.toLocaleString("en")})`;
}

/** Weights that differ from step to step, as under a wandering hand. */
export function weightsAt(step: number): { centroid: number; position: number; first: number } {
  const sweep = (stride: number): number => 0.05 * (1 + ((step * stride) % 59));
  return { centroid: sweep(7), position: sweep(13), first: sweep(29) };
}
