import { element, required } from "../dom.ts";
import { type Diagnosis, nothingWrong } from "../feedback/diagnosis.ts";
import type { Editor, EditorOptions, Note, Selection } from "./editor.ts";
import { createListing } from "./listing.ts";
import { loadMonaco } from "./load-monaco.ts";
import { createPlainEditor } from "./plain.ts";
import { onPreferenceChange, prefersPlain } from "./preference.ts";

export interface CodeAreaOptions extends Omit<EditorOptions, "code"> {
  /** The person showed that they mean to edit, by a click, a key or the Edit button. */
  readonly onEngage: () => void;
  readonly onMonacoFailure: (error: unknown) => void;
}

/**
 * Code on a page. It starts as a static listing, becomes the plain editor at once when someone
 * starts to edit, and becomes Monaco when that has loaded. `data-editor` says which it is.
 */
export interface CodeArea {
  readonly original: string;
  readonly code: () => string;
  readonly replace: (code: string) => void;
  /** Shows the plain editor, which needs no download. */
  readonly open: () => void;
  /** Opens the best editor for this person, and puts the caret in it. */
  readonly edit: () => void;
  readonly annotate: (notes: readonly Note[]) => void;
  readonly underline: (diagnosis: Diagnosis) => void;
}

export function createCodeArea(root: HTMLElement, options: CodeAreaOptions): CodeArea {
  const area = required(root, ".code-area");
  const listing = createListing(required(area, "pre"));
  let code = listing.original;
  let notes: readonly Note[] = [];
  let diagnosis = nothingWrong;
  let editor: Editor | undefined;
  let engaged = false;

  function onEdit(edited: string): void {
    code = edited;
    options.onEdit(edited);
    engage();
  }

  function switchTo(kind: "plain" | "monaco", create: (options: EditorOptions) => Editor): void {
    if (root.dataset.editor === kind) return;
    const selection = editor?.selection();
    editor?.dispose();
    root.dataset.editor = kind;
    editor = create({ ...options, code, onEdit });
    editor.annotate(notes);
    if (code.startsWith(diagnosis.code)) editor.underline(diagnosis);
    if (selection) editor.focus(selection);
  }

  const usePlain = (): void => switchTo("plain", (settings) => createPlainEditor(listing, settings));

  async function usePreferred(): Promise<void> {
    if (prefersPlain()) return usePlain();
    try {
      const createMonaco = await loadMonaco();
      if (prefersPlain()) return;
      switchTo("monaco", (settings) =>
        createMonaco(area.appendChild(element("div", { className: "monaco" })), settings),
      );
    } catch (error) {
      options.onMonacoFailure(error);
    }
  }

  function open(): void {
    if (!editor) usePlain();
  }

  function engage(): void {
    if (engaged) return;
    engaged = true;
    options.onEngage();
    void usePreferred();
  }

  function edit(selection?: Selection): void {
    // The listing may be taller than an editor, having results under its lines, and the page must not jump.
    if (!editor) area.style.minHeight = `${area.getBoundingClientRect().height}px`;
    open();
    editor?.focus(selection);
    if (engaged) void usePreferred();
    else engage();
  }

  listing.pre.addEventListener("click", () => {
    if (editor) return engage();
    // Someone who drags over the code is selecting it to copy.
    if (getSelection()?.isCollapsed === false) return;
    const offset = listing.clickedOffset();
    edit([offset, offset]);
  });
  // Monaco draws only what is on screen, so paper gets the listing, which has to catch up first.
  addEventListener("beforeprint", () => root.dataset.editor === "monaco" && listing.show(code));
  onPreferenceChange(() => engaged && void usePreferred());

  return {
    original: listing.original,
    code: () => code,
    replace(next) {
      if (next === code) return;
      open();
      code = next;
      editor?.replace(next);
      editor?.underline(nothingWrong);
    },
    open,
    edit: () => edit(),
    annotate(next) {
      notes = next;
      (editor ?? listing).annotate(next);
    },
    underline(next) {
      diagnosis = next;
      editor?.underline(next);
    },
  };
}
