import { element } from "../dom.ts";
import type { Entry } from "./entry.ts";
import { describeOpened, NOTHING } from "./opened.ts";
import { onOpenedChange, readOpened } from "./opened-store.ts";
import { slot } from "./store.ts";

function describeProgress(entry: Entry | undefined): string {
  if (!entry) return "Not started";
  if (entry.status === "solved") return "✓ Solved";
  return entry.solvedCode === undefined ? "Started" : "✓ Solved, and edited since";
}

/** Keeps each `[data-progress-of]` up to date with its exercise, and says beside it what help was opened. */
export function showProgress(root: HTMLElement): void {
  for (const cell of root.querySelectorAll<HTMLElement>("[data-progress-of]")) {
    const id = cell.dataset.progressOf ?? "";
    const place = slot("answers", id);
    const help = element("span", { className: "opened" });
    cell.after(help);
    const show = (): void => {
      cell.textContent = describeProgress(place.read());
      help.textContent = describeOpened(readOpened(id) ?? NOTHING);
    };
    place.onChange(show);
    onOpenedChange(id, show);
    show();
  }
}
