import { element, required } from "../dom.ts";
import { type Diagnosis, severityOf } from "../feedback/diagnosis.ts";
import type { Note } from "./editor.ts";

/** The code as Shiki coloured it when the site was built. It is also what shows through the plain editor. */
export interface Listing {
  readonly pre: HTMLElement;
  readonly original: string;
  /** Lines that are still as they were keep their colours. */
  readonly show: (code: string) => void;
  readonly annotate: (notes: readonly Note[]) => void;
  readonly underline: (diagnosis: Diagnosis) => void;
  /** The offset in the code of a click that has just happened. */
  readonly clickedOffset: () => number;
}

export const sourceOf = (pre: HTMLElement): string =>
  Array.from(pre.querySelectorAll(".line"), (line) => line.textContent).join("\n");

/** Wraps each piece of text between two columns of a line, so that the colours stay as they are. */
function wrap(line: Element, start: number, end: number, className: string): void {
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  const pieces: Range[] = [];
  for (let column = 0, text = walker.nextNode(); text instanceof Text; text = walker.nextNode()) {
    const [from, to] = [Math.max(start - column, 0), Math.min(end - column, text.length)];
    column += text.length;
    if (from >= to) continue;
    const piece = new Range();
    piece.setStart(text, from);
    piece.setEnd(text, to);
    pieces.push(piece);
  }
  for (const piece of pieces) piece.surroundContents(element("span", { className }));
}

export function createListing(pre: HTMLElement): Listing {
  const code = required(pre, "code");
  const lines = (): Element[] => [...code.querySelectorAll(".line")];
  const coloured = new Map(lines().map((line) => [line.textContent, line.cloneNode(true)]));
  const lineFor = (text: string): Node =>
    coloured.get(text)?.cloneNode(true) ?? element("span", { className: "line" }, text);

  return {
    pre,
    original: sourceOf(pre),

    show(text) {
      const fragment = new DocumentFragment();
      for (const line of text.split("\n")) fragment.append(lineFor(line), "\n");
      fragment.lastChild?.remove();
      code.replaceChildren(fragment);
    },

    annotate(notes) {
      for (const note of code.querySelectorAll(".note")) note.remove();
      const shown = lines();
      for (const { line, text, kind } of notes) {
        shown[line - 1]?.after(element("span", { className: `note ${kind}` }, text));
      }
    },

    underline(diagnosis) {
      for (const mark of code.querySelectorAll(".underlined")) mark.replaceWith(...mark.childNodes);
      let offset = 0;
      for (const line of lines()) {
        const { length } = line.textContent;
        for (const problem of diagnosis.problems) {
          const [start, end] = [problem.start - offset, problem.end - offset];
          if (problem.line === undefined || start > length || end < 0) continue;
          // Where something is missing, the character before the gap stands for it.
          const from = start === end ? Math.max(start - 1, 0) : start;
          wrap(
            line,
            from,
            start === end ? from + 1 : end,
            `underlined ${severityOf(problem, diagnosis)}-mark`,
          );
        }
        offset += length + 1;
      }
    },

    clickedOffset() {
      const { focusNode, focusOffset = 0 } = getSelection() ?? {};
      if (!focusNode || !code.contains(focusNode)) return 0;
      const before = new Range();
      before.setStart(code, 0);
      before.setEnd(focusNode, focusOffset);
      const copy = before.cloneContents();
      for (const note of copy.querySelectorAll(".note")) note.remove();
      return copy.textContent.length;
    },
  };
}
