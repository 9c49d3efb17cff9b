import { MAX_CODE_LENGTH } from "../../../src/grader/limits.ts";
import { element } from "../../dom.ts";
import { findingCard } from "../../feedback/finding.ts";
import { crashCard, diagnosisRows } from "../../feedback/problem.ts";
import { folded, headline } from "../../workbench/result.ts";
import type { Answer } from "../hand-ins.ts";
import type { Mark, Task } from "../marks.ts";
import type { Attempt } from "../people/claims.ts";
import type { Row } from "../people/register.ts";
import { flagText } from "../results/flags.ts";
import { worthOf } from "../results/sheet.ts";
import type { Desk } from "./desk.ts";
import { helpOn } from "./help.ts";
import { overrideForm } from "./override-form.ts";
import { dialogHeader, openDialog, paragraph } from "./parts.ts";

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

function flagsOn(desk: Desk, answer: Answer): HTMLElement[] {
  const failure = desk.sheet().markOf(answer)?.freshFailure;
  return (desk.flags().get(answer) ?? []).flatMap((flag) => [
    paragraph("warning", `⚑ ${flagText(flag)}`),
    ...(flag.kind === "fresh-inputs" && failure
      ? [
          element(
            "div",
            { className: "feedback" },
            element("div", { className: "parts" }, findingCard(failure)),
          ),
        ]
      : []),
  ]);
}

function show(desk: Desk, title: string, content: readonly HTMLElement[]): void {
  const dialog = openDialog(desk.root, title, "answer");
  dialog.append(element("div", { className: "controls" }, dialogHeader(dialog, title), ...content));
  dialog.showModal();
}

/** Opens one cell of the grid: the code, what judging it found, and the teacher's own word on it. */
export function showAnswer(desk: Desk, row: Row, task: Task): void {
  const sheet = desk.sheet();
  const { counted, handIn } = row;
  const answer = handIn?.answers.get(task.id);
  const help = handIn && helpOn(handIn, task);
  show(desk, `${row.label}: ${task.title}`, [
    paragraph("quiet", counted ? `${task.id}, in ${counted.path}` : "Nothing was graded."),
    ...(help ? [paragraph("quiet", help)] : []),
    ...(answer
      ? [...flagsOn(desk, answer), ...explain(answer, sheet.markOf(answer))]
      : [headline("quiet", "No answer.")]),
    overrideForm(desk, row, task.id, worthOf(sheet, task)),
  ]);
}

/** All the code in one file, whether or not it counts. */
export function showAttempt(desk: Desk, { handIn, path }: Attempt): void {
  const { tasks, markOf } = desk.sheet();
  const parts = tasks.flatMap((task) => {
    const answer = handIn.answers.get(task.id);
    if (!answer) return [];
    const mark = markOf(answer);
    return [element("h3", {}, task.title), ...(mark ? explain(answer, mark) : [listing(answer.code)])];
  });
  show(
    desk,
    path,
    parts.length > 0 ? parts : [headline("quiet", "It answers none of the chosen exercises.")],
  );
}
