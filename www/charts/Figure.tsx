// The frame that every picture shares: a title, values on hover and focus, and the table behind it.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Disclosure } from "../widgets/lists";
import { Table, type TableData } from "../widgets/Table";

interface Readable {
  "data-value": string;
  "aria-label": string;
  role: "img";
  tabindex: number;
}

/** Attributes for a part of a picture that has a value to read. */
export function readable(text: string, isTabStop = true): Readable {
  return { "data-value": text, "aria-label": text, role: "img", tabindex: isTabStop ? 0 : -1 };
}

/** Moves the focus with the arrow keys among a picture's parts, of which only one is a tab stop. */
export function arrowKeys(
  neighbour: (at: number, across: number, down: number) => number,
): (event: KeyboardEvent) => void {
  const moves: Record<string, [number, number] | undefined> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };
  return (event) => {
    const move = moves[event.key];
    if (!move || !(event.currentTarget instanceof Element)) return;
    event.preventDefault();
    const parts = [...event.currentTarget.querySelectorAll<SVGElement>("[data-value]")];
    parts[neighbour(parts.indexOf(event.target as SVGElement), ...move)]?.focus();
  };
}

interface Props {
  title: string;
  table: () => TableData;
  /** Draws at the real width, so that the labels keep their size on a phone. */
  children: (width: number) => ComponentChildren;
}

function TableBehind({ table }: Pick<Props, "table">): JSX.Element {
  return <Table {...table()} />;
}

export function Figure({ title, table, children }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(300);
  const [part, setPart] = useState<Element | null>(null);
  const readout = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    // In units of a sixteenth of a rem, so that the picture grows with the large-type view.
    const rem = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);
    const observer = new ResizeObserver(
      ([entry]) => entry && setWidth(Math.max(240, (entry.contentRect.width * 16) / rem())),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  // After drawing, so that the value is the one that the part has now.
  useLayoutEffect(() => {
    if (readout.current)
      readout.current.textContent =
        part?.getAttribute("data-value") ?? "Point at the picture, or tab into it, to read its values.";
  });
  const point = ({ target }: Event): void => setPart((target as Element).closest("[data-value]"));
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <div ref={frame} onPointerOver={point} onFocusIn={point}>
        {children(width)}
      </div>
      <p ref={readout} class="readout" aria-hidden="true" />
      <Disclosure label="Show as a table">
        <TableBehind table={table} />
      </Disclosure>
    </figure>
  );
}
