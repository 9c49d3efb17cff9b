import { editor, languages, MarkerSeverity } from "monaco-editor/editor";
import { withQuotedCode } from "../../feedback/backticks.ts";
import { type Diagnosis, type Severity, severityOf } from "../../feedback/diagnosis.ts";
import { rangeOf } from "./range.ts";

const severities: Readonly<Record<Severity, MarkerSeverity>> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  hole: MarkerSeverity.Info,
};

/** What each model is marked with, and the version of its text that the offsets are into. */
const marked = new WeakMap<
  editor.ITextModel,
  { readonly diagnosis: Diagnosis; readonly versionId: number }
>();

export function mark(model: editor.ITextModel, diagnosis: Diagnosis): void {
  marked.set(model, { diagnosis, versionId: model.getVersionId() });
  const markers = diagnosis.problems.map((problem) => ({
    ...rangeOf(model, problem.start, problem.end),
    message: [problem.message, problem.advice ?? ""].map(withQuotedCode).join("\n").trimEnd(),
    severity: severities[severityOf(problem, diagnosis)],
  }));
  editor.setModelMarkers(model, "typescript", markers);
}

export function setUpQuickFixes(): void {
  languages.registerCodeActionProvider("typescript", {
    provideCodeActions(model, range) {
      const { diagnosis, versionId } = marked.get(model) ?? {};
      if (!diagnosis || versionId !== model.getVersionId()) return undefined;
      const actions = diagnosis.problems.flatMap(({ fix, start, end }): languages.CodeAction[] => {
        if (!fix || !rangeOf(model, start, end).intersectRanges(range)) return [];
        const edits = fix.edits.map(({ start, end, text }) => ({
          resource: model.uri,
          versionId,
          textEdit: { range: rangeOf(model, start, end), text },
        }));
        return [{ title: fix.label, kind: "quickfix", isPreferred: true, edit: { edits } }];
      });
      return { actions, dispose: () => undefined };
    },
  });
}
