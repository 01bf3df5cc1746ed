import type { ComponentChildren, JSX } from "preact";
import { useId, useRef, useState } from "preact/hooks";

interface NumberProps {
  name: string;
  value: number;
  min: number;
  max: number;
  whole?: boolean;
  onChange: (value: number) => void;
}

/** While it has the focus it shows what was typed, even if that is no valid number yet. */
export function NumberField({ name, value, min, max, whole, onChange }: NumberProps): JSX.Element {
  const [typed, setTyped] = useState<{ text: string; isBad: boolean }>();
  const id = useId();
  const atFocus = useRef<number | undefined>(undefined);
  // A browser may drop a decimal comma, and so read "1,5" as 15.
  const onBeforeInput = (event: InputEvent): void => {
    if (event.data !== "," || whole) return;
    event.preventDefault();
    document.execCommand("insertText", false, ".");
  };
  const onInput = ({
    currentTarget: { value: text, valueAsNumber: number },
  }: {
    currentTarget: HTMLInputElement;
  }): void => {
    const isBad = !(number >= min && number <= max) || (whole === true && !Number.isInteger(number));
    setTyped({ text, isBad });
    // "150" passes through "15", which must not be what stays.
    const next = isBad ? (atFocus.current ?? value) : number;
    if (!isBad || next !== value) onChange(next);
  };
  const shown = typed && (typed.isBad || Number(typed.text) === value) ? typed.text : value;
  return (
    <>
      <input
        type="number"
        aria-label={name}
        aria-invalid={typed?.isBad}
        aria-describedby={typed?.isBad ? id : undefined}
        min={min}
        max={max}
        step={whole ? 1 : "any"}
        value={shown}
        onInput={onInput}
        onBeforeInput={onBeforeInput}
        onFocus={() => (atFocus.current = value)}
        onBlur={() => setTyped(undefined)}
      />
      {typed?.isBad && (
        <span id={id} class="field-error" role="alert">
          Enter a {whole && "whole "}number from {min} to {max.toLocaleString("en")}. It is still {value}.
        </span>
      )}
    </>
  );
}

interface SliderProps extends Omit<NumberProps, "whole"> {
  step: number;
  /** How far a typed number may go past the slider's end. */
  limit?: number;
  whole?: boolean;
  /** Shown in place of the name on a phone. */
  short?: string;
  symbol?: ComponentChildren;
  unit?: string;
  help?: ComponentChildren;
  class?: string;
  tour?: string;
}

export function Slider({
  limit,
  short,
  symbol,
  unit,
  help,
  step,
  tour,
  class: kind = "",
  ...field
}: SliderProps): JSX.Element {
  const { name, value, min, max, onChange } = field;
  const id = useId();
  return (
    <div class={`slider ${kind}`} data-tour={tour}>
      <label for={id}>
        <span class="long">{name}</span>
        <span class="short" aria-hidden="true">
          {short ?? name}
        </span>{" "}
        {symbol}
      </label>
      <NumberField {...field} name={`Exact ${name.toLowerCase()}`} max={limit ?? max} />
      <input
        id={id}
        type="range"
        aria-label={name}
        aria-valuetext={unit && `${value} ${unit}`}
        aria-describedby={help ? `${id}-help` : undefined}
        min={min}
        max={max}
        step={step}
        value={value}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
      {help && (
        <p id={`${id}-help`} class="help">
          {help}
        </p>
      )}
    </div>
  );
}
