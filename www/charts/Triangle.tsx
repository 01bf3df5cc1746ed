// Every mix of the three weights, coloured by a score. Only their ratios matter, so the mixes form a triangle.
import type { WeightMapView, Weights } from "mead-wasm";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fixed, percent } from "../model/wording";
import { setting, weights } from "../state/settings";
import { tuneWeights } from "../state/workspace";
import { arrowKeys, Figure, readable } from "./Figure";
import { shade, ShadeKey, shadesFor } from "./shades";

const [TOP, BOTTOM, SIDE_MARGIN] = [34, 38, 16];
/** Large type enlarges the picture too, and its corners must still fit on a projector. */
const LARGEST_SIDE = { usual: 330, large: 260 };
const HEIGHT_PER_SIDE = Math.sqrt(3) / 2;

/** Scaled to a sum of 3, as the default weights are. */
export function applyMix({ centroid, position, first }: Weights): void {
  const scaled = (share: number): number => Number((3 * share).toFixed(4));
  tuneWeights({ centroid: scaled(centroid), position: scaled(position), first: scaled(first) });
}

export function describeMix({ centroid, position, first }: Weights): string {
  return `centroid ${percent(centroid)}, position ${percent(position)}, first sentence ${percent(first)}`;
}

type Place = (mix: Weights) => [number, number];

function CurrentMark({ place }: { place: Place }): JSX.Element | false {
  const { centroid, position, first } = weights.value;
  const [x, y] = place(weights.value);
  return (
    centroid + position + first > 0 && (
      <g class="marker">
        <circle class="halo" cx={x} cy={y} r={8} />
        <circle cx={x} cy={y} r={8} />
      </g>
    )
  );
}

function Drawing({ view, name, width }: { view: WeightMapView; name: string; width: number }): JSX.Element {
  const side = Math.min(LARGEST_SIDE[setting.large.value ? "large" : "usual"], width - 2 * SIDE_MARGIN);
  const [left, base, radius] = [(width - side) / 2, TOP + side * HEIGHT_PER_SIDE, side / view.steps / Math.sqrt(3)];
  const place: Place = ({ centroid, position, first }) => {
    const sum = centroid + position + first;
    return [left + (side * (first + centroid / 2)) / sum, base - (side * HEIGHT_PER_SIDE * centroid) / sum];
  };
  const hexagon = [0, 1, 2, 3, 4, 5]
    .map((corner) => [radius * Math.sin((corner * Math.PI) / 3), radius * Math.cos((corner * Math.PI) / 3)].join())
    .join(" ");
  const shades = shadesFor(
    view.cells.flatMap(({ value }) => value ?? []),
    view.lowerIsBetter,
  );
  const places = view.cells.map((cell) => place(cell.weights));
  const neighbour = (at: number, across: number, down: number): number => {
    const [x = 0, y = 0] = places[at] ?? [];
    const distances = places.map((other, to) =>
      to === at ? Infinity : Math.hypot(other[0] - x - 2 * radius * across, other[1] - y - 2 * radius * down),
    );
    return distances.indexOf(Math.min(...distances));
  };
  const best = places[view.best ?? -1];
  return (
    <>
      <svg
        viewBox={`0 0 ${width} ${base + BOTTOM}`}
        role="group"
        aria-label="The map of the weights. Arrow keys move, and Enter applies a mix."
        onKeyDown={arrowKeys(neighbour)}
      >
        {view.cells.map(({ weights: mix, value }, at) => (
          <polygon
            {...readable(`${name} ${fixed(value, 3)} for ${describeMix(mix)}`, at === (view.best ?? 0))}
            role="button"
            class="cell"
            points={hexagon}
            transform={`translate(${places[at]?.join()})`}
            style={{ fill: value === null ? "var(--panel)" : shade(shades.depth(value)) }}
            onClick={() => applyMix(mix)}
            onKeyDown={(event) =>
              (event.key === "Enter" || event.key === " ") && (event.preventDefault(), applyMix(mix))
            }
          />
        ))}
        {best && (
          <text class="star" x={best[0]} y={best[1] + 5} text-anchor="middle">
            ★
          </text>
        )}
        <CurrentMark place={place} />
        <text class="strong term centroid" x={width / 2} y={14} text-anchor="middle">
          Centroid alone
        </text>
        <text class="strong term position" x={left - radius} y={base + 30}>
          Position alone
        </text>
        <text class="strong term first" x={left + side + radius} y={base + 30} text-anchor="end">
          First sentence alone
        </text>
      </svg>
      <ShadeKey shades={shades} label={`◯ your weights · ★ best · ${name}`} />
    </>
  );
}

export function Triangle({ view, name }: { view: WeightMapView; name: string }): JSX.Element {
  return useMemo(() => {
    const rows = () =>
      view.cells.map(({ weights: { centroid, position, first }, value }) => [
        ...[centroid, position, first].map(percent),
        fixed(value, 3),
      ]);
    const table = () => ({
      caption: `${name} for every mix`,
      head: ["Centroid", "Position", "First sentence", name],
      rows: rows(),
    });
    return (
      <Figure title={`${name} for every mix of the weights`} table={table}>
        {(width) => <Drawing view={view} name={name} width={width} />}
      </Figure>
    );
  }, [view, name]);
}
