import { button } from "../dom.ts";
import { type Entry, replaced } from "../progress/entry.ts";

/** The buttons that swap the code for another version of it. Each can be undone. */
export interface HistoryButtons {
  readonly elements: readonly HTMLElement[];
  readonly update: () => void;
}

export function createHistoryButtons(
  original: string,
  current: () => Entry,
  save: (entry: Entry) => void,
): HistoryButtons {
  const swapTo = (code: string | undefined, status?: Entry["status"]): void => {
    if (code === undefined) return;
    const hadFocus = elements.some((element) => element === document.activeElement);
    save(replaced(current(), code, status));
    // The pressed button may be gone now, and the focus should not go with it.
    if (hadFocus) elements.findLast((element) => !element.hidden)?.focus();
  };

  const restore = button("Restore my passing answer", () => swapTo(current().solvedCode, "solved"));
  const reset = button("Reset", () => swapTo(original));
  const undo = button("Undo reset", () => swapTo(current().previous?.code, current().previous?.status));
  const elements = [restore, reset, undo];

  function update(): void {
    const { code, status, solvedCode, previous } = current();
    reset.hidden = code === original;
    undo.hidden = !previous || previous.code === code || previous.code === original;
    undo.textContent = code === original ? "Undo reset" : "Bring back earlier code";
    restore.hidden =
      solvedCode === undefined ||
      solvedCode === code ||
      status === "solved" ||
      (!undo.hidden && solvedCode === previous?.code);
  }

  return { elements, update };
}
