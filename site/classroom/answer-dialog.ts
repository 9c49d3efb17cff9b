import { MAX_CODE_LENGTH } from "../../src/grader/limits.ts";
import { button, element, required } from "../dom.ts";
import { findingCard } from "../feedback/finding.ts";
import { crashCard, diagnosisRows } from "../feedback/problem.ts";
import { folded, headline } from "../workbench/result.ts";
import type { Answer } from "./hand-ins.ts";
import type { Mark, Task } from "./marks.ts";
import type { Row } from "./register.ts";

/** Enough for any honest answer, and few enough that a file of line ends cannot freeze the page. */
const MAX_LINES = 3_000;

function listing(code: string): HTMLElement {
  const lines = code.slice(0, MAX_CODE_LENGTH).trimEnd().split("\n");
  const shown = lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), "… (cut here)"] : lines;
  return element("pre", { tabIndex: 0 }, ...shown.map((line) => element("span", {}, `${line}\n`)));
}

/** A teacher may want every fault, so here even a crash that echoes a type error is only folded away. */
function faultsOf({ code, typeProblems, problem, broken }: Mark): HTMLElement {
  const faults = [
    ...(problem ? [crashCard(problem, code)] : []),
    ...broken.map((finding) => findingCard(finding)),
  ];
  const diagnosis = { code, problems: typeProblems, isAdvice: false };
  const rows =
    typeProblems.length > 0 ? diagnosisRows(diagnosis, undefined, folded("How it behaved", faults)) : faults;
  return element("div", { className: "feedback" }, element("div", { className: "parts" }, ...rows));
}

function explain(answer: Answer, mark: Mark | undefined): HTMLElement[] {
  if (!mark) return [headline("quiet", "Not graded yet."), listing(answer.code)];
  if (mark.isEarlier) {
    return [
      headline("good", "✓ Solved by this earlier answer."),
      listing(mark.code),
      headline("quiet", "It was then changed to this, which fails."),
      listing(answer.code),
    ];
  }
  return [
    mark.solved ? headline("good", "✓ Solved.") : headline("bad", "✗ Not solved."),
    listing(mark.code),
    ...(mark.solved ? [] : [faultsOf(mark)]),
  ];
}

/** Opens one cell of the grid: the code, and what judging it found. */
export function showAnswer(
  { label, handIn }: Row,
  task: Task,
  answer: Answer | undefined,
  mark: Mark | undefined,
): void {
  const title = `${label}: ${task.title}`;
  const dialog = element("dialog", { className: "ask answer not-content", ariaLabel: title });
  dialog.append(
    element(
      "div",
      { className: "controls" },
      element(
        "header",
        {},
        element("h2", {}, title),
        button("Close", () => dialog.close()),
      ),
      element(
        "p",
        { className: "quiet" },
        handIn ? `${task.id}, in ${handIn.path}` : "Nothing was handed in.",
      ),
      ...(answer ? explain(answer, mark) : [headline("quiet", "No answer.")]),
    ),
  );
  dialog.addEventListener("close", () => dialog.remove());
  required(document, "[data-teach]").append(dialog);
  dialog.showModal();
}
