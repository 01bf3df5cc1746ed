// The judges: who is rating, and everybody's files.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { importFiles } from "../../actions/importing-files";
import { activate, activeJudge, addJudge, removeJudges, renameJudge } from "../../actions/judges";
import { exportRatings } from "../../export/formats";
import { count } from "../../model/wording";
import type { Judge } from "../../model/workspace";
import { attempt } from "../../state/notices";
import { judges } from "../../state/workspace";
import { FileButton, NameField } from "../../widgets/fields";
import { RatingLink } from "../ShareDialog";

export function NewJudge(): JSX.Element {
  return <NameField label="Judge’s name" action="Add judge" isPrimary={!activeJudge.value} onName={addJudge} />;
}

function JudgeRow({ judge }: { judge: Judge }): JSX.Element {
  const [isRenaming, setRenaming] = useState(false);
  const { name, modelLabelled, ratings, links } = judge;
  if (isRenaming)
    return (
      <li>
        <NameField
          label="New name"
          action="Save"
          initial={name}
          onName={(typed) => (renameJudge(judge, typed), setRenaming(false))}
        />
      </li>
    );
  return (
    <li>
      <span class="grow">
        <bdi>{name}</bdi> {modelLabelled && <span class="tag">model-labelled</span>}{" "}
        {activeJudge.value === judge && <span class="tag">judging now</span>}{" "}
        <span class="help">
          {count(Object.keys(ratings).length, "rating")}, {count(links.length, "link")}
        </span>
      </span>
      {!modelLabelled && activeJudge.value !== judge && (
        <button type="button" class="quiet" aria-label={`Judge as ${name}`} onClick={() => activate(name)}>
          Judge as
        </button>
      )}
      <button type="button" class="quiet" aria-label={`Rename ${name}`} onClick={() => setRenaming(true)}>
        Rename
      </button>
      <button type="button" class="icon" aria-label={`Remove ${name}`} onClick={() => removeJudges([judge])}>
        ×
      </button>
    </li>
  );
}

export function ExportButtons({ who, whose }: { who: Judge[]; whose: string }): JSX.Element {
  return (
    <>
      {(["json", "csv"] as const).map((format) => (
        <button type="button" onClick={() => attempt(() => exportRatings(who, format))}>
          Export {whose} as {format.toUpperCase()}
        </button>
      ))}
    </>
  );
}

export function JudgeList(): JSX.Element {
  const models = judges.value.filter(({ modelLabelled }) => modelLabelled);
  return (
    <>
      {judges.value.length > 0 && <h3>{count(judges.value.length, "judge")}</h3>}
      <ul class="rows">
        {judges.value.map((judge) => (
          <JudgeRow key={judge.name} judge={judge} />
        ))}
      </ul>
      {activeJudge.value && <NewJudge />}
      <h3>For a class</h3>
      <RatingLink />
      <p class="help">Drop all their files on this page at once to see who agrees with whom.</p>
      <div class="row">
        <FileButton multiple onFiles={importFiles}>
          Import rating files
        </FileButton>
        {judges.value.length > 0 && <ExportButtons who={judges.value} whose="all" />}
        {models.length > 0 && (
          <button type="button" onClick={() => removeJudges(models)}>
            Remove the model judges
          </button>
        )}
      </div>
    </>
  );
}
