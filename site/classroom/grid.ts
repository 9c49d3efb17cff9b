import { button, element } from "../dom.ts";
import { showAnswer } from "./answer-dialog.ts";
import { type Sheet, totalOf } from "./gradebook.ts";
import type { Answer } from "./hand-ins.ts";
import type { Row } from "./register.ts";

export interface Grid {
  readonly element: HTMLElement;
  /** Shows the mark that an answer has just been given. */
  readonly update: (answer: Answer) => void;
}

const STEPS: Readonly<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The table is one stop for Tab, and the arrow keys move among its cells. */
function addArrowKeys(table: HTMLTableElement): void {
  let current = table.querySelector("button");
  if (current) current.tabIndex = 0;
  table.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    if (current) current.tabIndex = -1;
    (current = target).tabIndex = 0;
  });
  table.addEventListener("keydown", (event) => {
    const step = STEPS[event.key];
    if (!step || !current) return;
    event.preventDefault();
    const row = (current.closest("tr")?.rowIndex ?? 0) + step[0];
    const column = (current.closest("td")?.cellIndex ?? 0) + step[1];
    const next = table.rows[row]?.cells[column]?.querySelector("button");
    // Focus alone leaves a cell where it is if a sliver of it shows.
    next?.focus({ preventScroll: true });
    next?.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
}

/** Learners against exercises. */
export function createGrid(sheet: Sheet): Grid {
  const painters = new Map<Answer, () => void>();

  function line(row: Row): HTMLElement {
    const total = element("td", {}, String(totalOf(sheet, row)));
    const cells = sheet.tasks.map((task) => {
      const answer = row.handIn?.answers.get(task.id);
      const cell = button("", () => showAnswer(row, task, answer, sheet.markOf(answer)));
      cell.tabIndex = -1;
      function paint(): void {
        const mark = sheet.markOf(answer);
        const [sign, meaning, tone] = !answer
          ? ["–", "no answer", "quiet"]
          : !mark
            ? ["…", "not graded yet", "quiet"]
            : mark.solved
              ? ["✓", "solved", "good"]
              : ["✗", "failed", "bad"];
        Object.assign(cell, {
          textContent: sign,
          className: tone,
          ariaLabel: `${row.label}, ${task.id}: ${meaning}`,
        });
      }
      paint();
      if (answer) {
        painters.set(answer, () => {
          paint();
          total.textContent = String(totalOf(sheet, row));
        });
      }
      return element("td", {}, cell);
    });
    const missing = row.handIn ? [] : [element("small", { className: "quiet" }, " missing")];
    return element("tr", {}, element("th", { scope: "row" }, row.label, ...missing), total, ...cells);
  }

  const headings = sheet.tasks.map(({ id, title }) =>
    element("th", { scope: "col", className: "upright", title }, element("span", {}, id)),
  );
  const fixed = ["Name", "Total"].map((text) => element("th", { scope: "col" }, text));
  const table = element(
    "table",
    { ariaLabel: "Results" },
    element("thead", {}, element("tr", {}, ...fixed, ...headings)),
    element("tbody", {}, ...sheet.rows.map(line)),
  );
  addArrowKeys(table);
  const scroller = element("div", { className: "grid" }, table);
  const longestName = sheet.rows.reduce((most, { label }) => Math.max(most, label.length), 0);
  scroller.style.setProperty("--longest-name", String(longestName));
  return {
    element: scroller,
    update: (answer) => painters.get(answer)?.(),
  };
}
