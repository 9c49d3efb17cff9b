// The entry point of the editor's own bundle. It shares no state with the page's scripts.
import * as monaco from "monaco-editor/editor";
import type { Ask } from "../../compiler/protocol.ts";
import type { Editor, EditorOptions, Note } from "../editor.ts";
import { setUpColours } from "./colours.ts";
import "./features.ts";
import { setUpLanguage } from "./language.ts";
import { mark, setUpQuickFixes } from "./markers.ts";
import { rangeOf } from "./range.ts";

export type CreateEditor = (container: HTMLElement, options: EditorOptions) => Editor;

const MAX_NOTE_LENGTH = 80;

/** The type and spacing come from the styles of the listing, so that no line moves when Monaco takes over. */
function settingsFor(container: HTMLElement): monaco.editor.IStandaloneEditorConstructionOptions {
  const style = getComputedStyle(container);
  const padding = Number.parseFloat(style.getPropertyValue("--code-padding"));
  return {
    fontFamily: style.fontFamily,
    fontSize: Number.parseFloat(style.fontSize),
    lineHeight: Number.parseFloat(style.lineHeight),
    padding: { top: padding, bottom: padding },
    lineNumbersMinChars: 3,
    lineDecorationsWidth: padding,
    folding: false,
    tabSize: 2,
    detectIndentation: false,
    // Brackets keep the colour that they have in the listing. Monaco reads this setting only by its dotted name.
    ...{ "bracketPairColorization.enabled": false },
    wrappingIndent: "deepIndent",
    automaticLayout: true,
    scrollBeyondLastLine: false,
    scrollbar: {
      alwaysConsumeMouseWheel: false,
      vertical: "hidden",
      verticalScrollbarSize: 0,
      horizontalScrollbarSize: 8,
      ignoreHorizontalScrollbarInContentHeight: true,
    },
    overviewRulerLanes: 0,
    minimap: { enabled: false },
    guides: { indentation: false },
    renderLineHighlight: "none",
    fixedOverflowWidgets: true,
    // Above its line, a long message would go under the page's header.
    hover: { above: false },
    wordBasedSuggestions: "off",
    quickSuggestions: { other: true, strings: true, comments: false },
    // With no margin to stand in, the bulb would cover the code. A marker's hover offers the fix.
    lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
    acceptSuggestionOnEnter: "smart",
  };
}

function decorationFor(
  model: monaco.editor.ITextModel,
  { line, text, kind }: Note,
): monaco.editor.IModelDeltaDecoration {
  const flat = text.replaceAll(/\s+/g, " ");
  const shown = flat.length > MAX_NOTE_LENGTH ? `${flat.slice(0, MAX_NOTE_LENGTH)}…` : flat;
  const end = model.getLineMaxColumn(line);
  const after = {
    content: `  ${kind === "error" ? "✗" : "→"} ${shown}`,
    inlineClassName: `monaco-note ${kind}`,
    cursorStops: monaco.editor.InjectedTextCursorStops.None,
  };
  return { range: new monaco.Range(line, end, line, end), options: { after, showIfCollapsed: true } };
}

const createEditor: CreateEditor = (container, { code, label, onEdit, onSubmit, onLeave }) => {
  const model = monaco.editor.createModel(code, "typescript");
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  const ariaLabel = `${label}. Press Escape to leave the editor.`;
  const editor = monaco.editor.create(container, { ...settingsFor(container), model, ariaLabel });
  const notes = editor.createDecorationsCollection();
  let replacing = false;

  function fit(): void {
    container.style.height = `${editor.getContentHeight()}px`;
    editor.layout();
  }
  // Wrapping changes the height, so it waits until the editor has to make room for the solution.
  editor.onDidLayoutChange(() => {
    const isBeside = container.clientWidth < 0.75 * (container.closest(".workbench")?.clientWidth ?? 0);
    editor.updateOptions({ wordWrap: isBeside ? "on" : "off" });
  });
  editor.onDidContentSizeChange(fit);
  fit();

  model.onDidChangeContent(() => replacing || onEdit(model.getValue()));
  const { KeyCode, KeyMod } = monaco;
  const actions = [
    editor.addAction({
      id: "submit",
      label: "Run or check",
      keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
      run: onSubmit,
    }),
    editor.addAction({
      id: "leave",
      label: "Leave the editor",
      keybindings: [KeyCode.Escape],
      keybindingContext:
        "!suggestWidgetVisible && !parameterHintsVisible && !markersNavigationVisible && !editorHasMultipleSelections",
      run: onLeave,
    }),
  ];

  return {
    replace(text) {
      replacing = true;
      // As an edit, so that Ctrl+Z takes it back.
      model.pushStackElement();
      model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
      replacing = false;
    },
    selection() {
      const selection = editor.hasTextFocus() ? editor.getSelection() : null;
      if (!selection) return undefined;
      return [model.getOffsetAt(selection.getStartPosition()), model.getOffsetAt(selection.getEndPosition())];
    },
    focus(selection) {
      if (selection) editor.setSelection(rangeOf(model, ...selection));
      editor.focus();
    },
    annotate(next) {
      notes.set(
        next.filter(({ line }) => line <= model.getLineCount()).map((note) => decorationFor(model, note)),
      );
    },
    underline: (diagnosis) => mark(model, diagnosis),
    dispose() {
      for (const disposable of [...actions, editor, model]) disposable.dispose();
      container.remove();
    },
  };
};

export async function setUp(askCompiler: Ask, workerUrl: string): Promise<CreateEditor> {
  self.MonacoEnvironment = { getWorker: () => new Worker(workerUrl) };
  await setUpColours();
  setUpLanguage(askCompiler);
  setUpQuickFixes();
  return createEditor;
}
