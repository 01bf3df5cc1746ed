import type { JSX } from "preact";
import { isDraggingFiles } from "../state/page-events";
import { isShown } from "../state/settings";
import { Tour } from "../tour/Tour";
import { ArticleEditor } from "./articles/ArticleEditor";
import { Controls } from "./controls/Controls";
import { Masthead } from "./Masthead";
import { Notices, QuestionDialog } from "./Notices";
import { PasteBox } from "./PasteBox";
import { ScorePanel } from "./scores/ScorePanel";
import { Summary } from "./Summary";
import { Views } from "./Views";

function DropHint(): JSX.Element | false {
  return isDraggingFiles.value && <div class="drop-hint">Drop articles, rating files or a workspace</div>;
}

export function App(): JSX.Element {
  return (
    <>
      <Masthead />
      <main>
        <div class="intake">{isShown("paste") && <PasteBox />}</div>
        <Notices />
        <Controls />
        <div class="results">
          {isShown("summary") && <Summary />}
          {isShown("scores") && <ScorePanel />}
        </div>
        <Views />
        <Tour />
      </main>
      <ArticleEditor />
      <QuestionDialog />
      <DropHint />
    </>
  );
}
