import { button, element } from "../../dom.ts";
import type { Answer } from "../hand-ins.ts";
import type { Task } from "../marks.ts";
import type { Row } from "../people/register.ts";
import { figure, isMissing, overrideOf, pointsFor, totalOf } from "../results/sheet.ts";
import { WHOLE } from "../sitting/sitting.ts";
import { showAnswer } from "./answer-dialog.ts";
import type { Desk } from "./desk.ts";
import { showLearner } from "./learner-dialog.ts";
import { known } from "./parts.ts";

export interface Grid {
  readonly element: HTMLElement;
  /** Shows the mark or the flags that an answer has just been given. */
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
    const column = (current.closest<HTMLTableCellElement>("td, th")?.cellIndex ?? 0) + step[1];
    // The total is the one cell that is not a button.
    const next = table.rows[row]?.cells[column === 1 ? column + step[1] : column]?.querySelector("button");
    // Focus alone leaves a cell where it is if a sliver of it shows.
    next?.focus({ preventScroll: true });
    next?.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
}

function paint(desk: Desk, cell: HTMLElement, row: Row, task: Task): void {
  const sheet = desk.sheet();
  const answer = row.handIn?.answers.get(task.id);
  const mark = sheet.markOf(answer);
  const [sign, meaning, tone] = !answer
    ? ["–", "no answer", "quiet"]
    : !mark
      ? ["…", "not graded yet", "quiet"]
      : mark.solved
        ? ["✓", "solved", "good"]
        : ["✗", "failed", "bad"];
  const override = overrideOf(sheet, row, task.id);
  const points = override?.share === undefined ? undefined : figure(pointsFor(sheet, row, task));
  const isFlagged = answer !== undefined && desk.flags().has(answer);
  cell.textContent = points ?? sign;
  cell.className = [points ? "" : tone, override && "overridden", isFlagged && "flagged"]
    .filter(Boolean)
    .join(" ");
  cell.ariaLabel = `${row.label}, ${task.id}: ${meaning}${points ? `, overridden to ${points}` : ""}`;
  const extras = [override?.comment && "Has a comment.", isFlagged && "Flagged for a look."];
  if (extras.some(Boolean)) cell.title = extras.filter(Boolean).join(" ");
}

function tagsOf(row: Row): HTMLElement[] {
  const tag = (text: string, className: string): HTMLElement => element("small", { className }, ` ${text}`);
  return [
    isMissing(row) && tag("missing", "quiet"),
    row.unplaced && tag("unplaced", "doubt"),
    row.isLate && tag("late", "doubt"),
    row.attempts.length > 1 && tag(`${row.attempts.length} files`, "quiet"),
    row.notes.some(({ weight }) => weight !== "fact") && tag("see note", "doubt"),
  ].filter((found) => found instanceof HTMLElement);
}

/** Learners against exercises. */
export function createGrid(desk: Desk): Grid {
  const sheet = desk.sheet();
  const painters = new Map<Answer, () => void>();
  let longestName = 0;

  function control(key: string, text: string, open: () => void): HTMLElement {
    const created = known(key, button(text, open));
    created.tabIndex = -1;
    return created;
  }

  function line(row: Row): HTMLElement {
    const className = overrideOf(sheet, row, WHOLE) ? "overridden" : "";
    const total = element("td", { className }, figure(totalOf(sheet, row)));
    const cells = sheet.tasks.map((task) => {
      const answer = row.handIn?.answers.get(task.id);
      const cell = control(`${row.key} ${task.id}`, "", () => showAnswer(desk, row, task));
      paint(desk, cell, row, task);
      if (answer) {
        painters.set(answer, () => {
          paint(desk, cell, row, task);
          total.textContent = figure(totalOf(sheet, row));
        });
      }
      return element("td", {}, cell);
    });
    const name = control(row.key, row.label, () => showLearner(desk, row));
    const id =
      row.id && !row.label.endsWith(row.id) ? [element("small", { className: "quiet" }, ` ${row.id}`)] : [];
    const heading = element("th", { scope: "row" }, name, ...id, ...tagsOf(row));
    longestName = Math.max(longestName, heading.textContent.length);
    return element("tr", {}, heading, total, ...cells);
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
  scroller.style.setProperty("--longest-name", String(longestName));
  return {
    element: scroller,
    update: (answer) => painters.get(answer)?.(),
  };
}
