import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { isDraggingFiles } from "./browser/page-events";
import { ArticleEditor } from "./panels/articles/ArticleEditor";
import { Controls } from "./panels/controls/Controls";
import { StudentPage } from "./panels/judging/StudentPage";
import { Masthead } from "./panels/Masthead";
import { Alerts, Confirmations, QuestionDialog } from "./panels/Notices";
import { PasteBox } from "./panels/PasteBox";
import { ScorePanel } from "./panels/scores/ScorePanel";
import { isJudging, isSummaryFolded, Summary } from "./panels/summary/Summary";
import { UndeliveredDialog } from "./panels/UndeliveredDialog";
import { Views } from "./panels/Views";
import { isShown, setting } from "./state/settings";
import { tourStep } from "./state/tour";
import { Tour } from "./tour/Tour";

function DropHint(): JSX.Element | false {
  return isDraggingFiles.value && <div class="drop-hint">Drop articles, rating files or a workspace</div>;
}

/** Classes, because `:has()` here would restyle the whole page for each highlight that moves. */
const deskClass = computed(() =>
  ["desk", tourStep.value && "touring", isJudging.value && "rating", isSummaryFolded.value && "opening"]
    .filter(Boolean)
    .join(" "),
);

function FullPage(): JSX.Element {
  return (
    <>
      <Masthead />
      <main class={deskClass}>
        <div class="intake">{isShown("paste") && <PasteBox />}</div>
        <Alerts />
        <div class="dock">
          <Controls />
          <Confirmations />
        </div>
        <Views />
        <div class="side">
          <Tour />
          <div class="results">
            {isShown("summary") && <Summary />}
            {isShown("scores") && <ScorePanel />}
          </div>
        </div>
      </main>
      <ArticleEditor />
      <DropHint />
    </>
  );
}

export function App(): JSX.Element {
  return (
    <>
      {setting.task.value === "rate" ? <StudentPage /> : <FullPage />}
      <QuestionDialog />
      <UndeliveredDialog />
    </>
  );
}
