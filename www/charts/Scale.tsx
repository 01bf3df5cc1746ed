// The paper's Figure 2: the stretch from R to J becomes the stretch from 0 to 1.
import type { Evaluation } from "mead-wasm";
import type { JSX } from "preact";
import { fixed } from "../model/wording";
import { Figure, readable } from "./Figure";

const [TOP, BOTTOM, MARGIN] = [52, 128, 22];
const LABEL_WIDTH = 48;

export function Scale({ evaluation: { s, r, j, d } }: { evaluation: Evaluation }): JSX.Element {
  const rows = [
    ["R, chance", r, d === null ? null : 0],
    ["S, this extract", s, d],
    ["J, the judges", j, d === null ? null : 1],
  ] as const;
  const table = () => ({
    caption: "R, S and J",
    head: ["", "Performance", "Normalized, D"],
    rows: rows.map(([name, raw, mapped]) => [name, fixed(raw, 3), fixed(mapped, 3)]),
  });
  return (
    <Figure title="From S to D (the paper’s Figure 2)" table={table}>
      {(width) => {
        const between = (share: number): number => MARGIN + share * (width - 2 * MARGIN);
        const [low, high] = [Math.min(0, d ?? 0), Math.max(1, d ?? 1)];
        const mapped = (value: number): number => between((value - low) / (high - low));
        // R and J share a line, so the lower one's label gives way to the higher one's.
        const inside = (value: number): number => Math.min(between(value), width - LABEL_WIDTH / 2);
        const labelAt = (row: number, value: number): number =>
          j !== null && row === (r <= j ? 0 : 2)
            ? Math.min(inside(value), inside(Math.max(r, j)) - LABEL_WIDTH)
            : inside(value);
        return (
          <svg viewBox={`0 0 ${width} ${d === null ? 92 : 176}`} role="group" aria-label="The scale from R to J">
            {d !== null && j !== null && (
              <>
                <path class="band" d={`M${between(r)} ${TOP}H${between(j)}L${mapped(1)} ${BOTTOM}H${mapped(0)}z`} />
                <path class="axis" d={`M${MARGIN} ${BOTTOM}H${width - MARGIN}`} />
                <path class="series own" d={`M${between(s)} ${TOP}L${mapped(d)} ${BOTTOM}`} />
                {[0, 1].map((end) => (
                  <text x={mapped(end)} y={BOTTOM + 17} text-anchor="middle">
                    {end}
                  </text>
                ))}
                <g {...readable(`D = (S − R) / (J − R) = ${fixed(d, 3)}`)}>
                  <circle class="dot own" cx={mapped(d)} cy={BOTTOM} r={6} />
                  <text
                    class="strong"
                    x={Math.min(Math.max(mapped(d), 26), width - 26)}
                    y={BOTTOM + 34}
                    text-anchor="middle"
                  >
                    D {fixed(d)}
                  </text>
                </g>
                <text x={mapped(0) + 14} y={BOTTOM + 17}>
                  Normalized
                </text>
              </>
            )}
            <path class="axis" d={`M${MARGIN} ${TOP}H${width - MARGIN}`} />
            <text x={MARGIN} y={TOP - 8}>
              Performance
            </text>
            {[0, 1].map((end) => (
              <text x={between(end)} y={TOP + 17} text-anchor="middle">
                {end}
              </text>
            ))}
            {rows.map(
              ([name, value], at) =>
                value !== null && (
                  <g {...readable(`${name}: ${fixed(value, 3)}`)}>
                    <path class="grid" d={`M${between(value)} ${TOP}v${at === 1 ? -28 : -10}`} />
                    <circle class={at === 1 ? "dot own" : "dot"} cx={between(value)} cy={TOP} r={at === 1 ? 6 : 4} />
                    <text class="strong" x={labelAt(at, value)} y={TOP - (at === 1 ? 32 : 13)} text-anchor="middle">
                      {name[0]} {fixed(value)}
                    </text>
                  </g>
                ),
            )}
          </svg>
        );
      }}
    </Figure>
  );
}
