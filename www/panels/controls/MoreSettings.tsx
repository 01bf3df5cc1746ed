import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { importIdf } from "../../actions/importing-files";
import { DEFAULT_SETTINGS, MAX_COUNT, MAX_MIN_WORDS } from "../../model/settings";
import { analysis } from "../../state/analysis";
import { usualMinWords } from "../../state/options";
import { isMoreOpen } from "../../state/screen";
import { about, isShown, set, setting } from "../../state/settings";
import { announceChange, change, tune, workspace } from "../../state/workspace";
import { Check, Choice, FileButton } from "../../widgets/fields";
import { NumberField } from "../../widgets/Slider";
import { EventThreshold } from "../Stories";
import { Timings } from "./Timings";

export function IdfNote(): JSX.Element | undefined {
  const info = analysis.value?.info;
  const notes = info && {
    background: `IDF comes from a background table of ${info.language.name} words.`,
    own: `IDF comes from your table, ${workspace.value.idf?.name ?? ""}.`,
    fallback: `There is no background IDF table for ${info.language.name}, so all words but stop words count as equally rare. You can load a table under More.`,
  };
  return notes && <p class="help">{notes[info.idfSource]}</p>;
}

function removeIdf(): void {
  change((work) => ({ ...work, idf: undefined }));
  set({ threshold: null });
  announceChange("Removed your IDF table.");
}

export function Redundancy(): JSX.Element {
  return (
    <div class="folding" data-tour="redundancy">
      <Check checked={setting.redundancy.value} onChange={(redundancy) => tune({ redundancy })}>
        Redundancy penalty
      </Check>
      <p class="help">Holds back what repeats a better sentence</p>
    </div>
  );
}

function Count(field: { name: string; max: number; value: number; onChange: (value: number) => void }): JSX.Element {
  return (
    <div class="choice">
      <span>{field.name}</span>
      <NumberField whole min={0} {...field} />
    </div>
  );
}

function MoreSettings(): JSX.Element {
  const current = analysis.value?.info.language;
  const known = (about.value?.languages ?? [])
    .map(({ code, name }) => [code, name] as const)
    .sort((a, b) => a[1].localeCompare(b[1]));
  const automatic = setting.language.value || !current ? "Detect" : `${current.name} (detected)`;
  return (
    <div class="stack">
      {isShown("redundancy") && <Redundancy />}
      <Choice
        label="C measures"
        value={setting.centrality.value}
        choices={[
          ["centroid", "Centroid"],
          ["lexrank", "LexRank"],
        ]}
        onChange={(centrality) => tune({ centrality })}
      />
      <Count
        name="Shortest sentence, words"
        max={MAX_MIN_WORDS}
        value={setting.minWords.value ?? usualMinWords.value}
        onChange={(minWords) => tune({ minWords }, "minWords")}
      />
      <Choice
        label="Size in"
        value={setting.size.value}
        choices={[
          ["rate", "Percent"],
          ["sentences", "Sentences"],
          ["words", "Words"],
        ]}
        onChange={(size) => tune({ size })}
      />
      <Choice
        label="P falls as"
        value={setting.position.value}
        choices={[
          ["linear", "(n − i + 1) / n"],
          ["inverseRoot", "1 / √i"],
        ]}
        onChange={(position) => tune({ position })}
      />
      <Choice
        label="Language"
        value={setting.language.value}
        choices={[["", automatic], ...known]}
        onChange={(language) => tune({ language, threshold: null })}
      />
      <Count
        name="Random seed"
        max={MAX_COUNT}
        value={setting.seed.value}
        onChange={(seed) => tune({ seed }, "seed")}
      />
      <EventThreshold />
      <IdfNote />
      <div class="row">
        <FileButton onFiles={([file]) => file && importIdf(file)}>Load an IDF table</FileButton>
        {workspace.value.idf && (
          <button type="button" onClick={removeIdf}>
            Remove it
          </button>
        )}
      </div>
      <Timings />
    </div>
  );
}

const UNDER_MORE = ["redundancy", "centrality", "size", "position", "language", "seed", "events"] as const;

const isChanged = computed(
  () =>
    UNDER_MORE.some((name) => setting[name].value !== DEFAULT_SETTINGS[name]) ||
    (setting.minWords.value ?? usualMinWords.value) !== usualMinWords.value ||
    workspace.value.idf !== undefined,
);

export function More(): JSX.Element {
  return (
    <details open={isMoreOpen.value} onToggle={(event) => (isMoreOpen.value = event.currentTarget.open)}>
      <summary>
        More{" "}
        {isChanged.value && (
          <i class="changed" role="img" aria-label="(changed)" title="Something in here is changed" />
        )}
      </summary>
      {isMoreOpen.value && <MoreSettings />}
    </details>
  );
}
