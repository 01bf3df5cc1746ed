// Small labelled controls.
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  choices: (readonly [Value, string])[];
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({ label, value, choices, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <label class="choice">
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Check({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

export function FileButton({
  onFiles,
  multiple,
  children,
}: {
  onFiles: (files: File[]) => void;
  multiple?: boolean;
  children: string;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget: picker }: { currentTarget: HTMLInputElement }): void => {
    onFiles([...(picker.files ?? [])]);
    // So that picking the same file again counts as a change.
    picker.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input ref={input} type="file" hidden multiple={multiple} onChange={onChange} />
    </>
  );
}
