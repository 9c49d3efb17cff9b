import { button, element } from "../../dom.ts";
import { assignmentFragment } from "../assignment.ts";
import { CODE_PAGES, type CodePage, isCodePage } from "../files/code-pages.ts";
import { commonFaults } from "../marks.ts";
import { groupBy } from "../people/claims.ts";
import { tidyName } from "../people/names.ts";
import { flagText } from "../results/flags.ts";
import type { Sheet } from "../results/sheet.ts";
import { counted } from "../results/warnings.ts";
import { withoutHandIn } from "../sitting/sitting.ts";
import { showAnswer } from "./answer-dialog.ts";
import type { Desk } from "./desk.ts";
import { showLearner } from "./learner-dialog.ts";
import { type Content, known, list, longList, option, paragraph, toolbar } from "./parts.ts";

const FAULTS_SHOWN = 3;

export function codePageMenu(
  label: string,
  current: CodePage,
  choose: (codePage: CodePage) => void,
): HTMLElement {
  const options = Object.entries(CODE_PAGES).map(([name, text]) => option(name, text, name === current));
  const menu = known(label, element("select", {}, ...options));
  menu.addEventListener("change", () => isCodePage(menu.value) && choose(menu.value));
  return element("label", {}, label, menu);
}

/** With no exercises chosen, offers the assignment that most of the files were handed in for. */
export function assignmentOffer(desk: Desk): HTMLElement[] {
  if (desk.setting().chosen.length > 0) return [];
  const named = desk.sheet().rows.flatMap(({ handIn }) => handIn?.assignment ?? []);
  const [most] = [...groupBy(named, (it) => JSON.stringify(it)).values()].sort((a, b) => b.length - a.length);
  if (!most) return [];
  const [{ title, due = "", exercises }] = most;
  const choose = (): void => desk.openAssignment(assignmentFragment({ title, due, exercises }));
  const text = `The assignment “${tidyName(title) || "Untitled"}” is named in ${counted(most.length, "file")}. `;
  return [paragraph("", text, button("Choose its exercises", choose, "inline"))];
}

export function zipEncodingReport(desk: Desk): HTMLElement[] {
  const { codePage } = desk.sheet();
  if (!codePage) return [];
  const choose = (zipCodePage: CodePage): void => desk.change((sitting) => ({ ...sitting, zipCodePage }));
  return [
    paragraph(
      "quiet",
      "A zip does not say how its names are encoded. If they look wrong, choose another encoding.",
    ),
    toolbar(codePageMenu("Encoding of the names in the zip", codePage, choose)),
  ];
}

export function fileReport(desk: Desk): HTMLElement[] {
  const { rows, refused } = desk.sheet();
  const faults = refused.map(({ path, handIn }) => (): Content => [
    element("strong", {}, path),
    `: ${handIn.fault} `,
    button("Dismiss", () => desk.change((sitting) => withoutHandIn(sitting, handIn)), "inline"),
  ]);
  const notes = ["doubt", "look", "fact"].flatMap((weight) =>
    rows.flatMap((row) =>
      row.notes
        .filter((note) => note.weight === weight)
        .map(({ path, text }, n) => (): Content => [
          known(
            `note ${weight} ${n} ${row.key}`,
            button(row.label, () => showLearner(desk, row), "inline"),
          ),
          " ",
          element("span", { className: "quiet" }, `${path}:`),
          " ",
          element("span", { className: weight === "fact" ? "" : "doubt" }, text),
        ]),
    ),
  );
  return [...longList("Files that were not graded", faults), ...longList("Notes on files", notes)];
}

export function flagReport(desk: Desk): HTMLElement[] {
  const { rows, tasks } = desk.sheet();
  const items = tasks.flatMap((task) =>
    rows.flatMap((row) => {
      const answer = row.handIn?.answers.get(task.id);
      const flags = answer && desk.flags().get(answer);
      if (!flags) return [];
      const open = (): void => showAnswer(desk, row, task);
      return (): Content => [
        known(`flag ${row.key} ${task.id}`, button(`${row.label}: ${task.title}`, open, "inline")),
        ` ${flags.map(flagText).join(" ")}`,
      ];
    }),
  );
  return longList(
    "Answers to look at",
    items,
    paragraph("quiet", "A flag changes no mark, and learners do not see it."),
  );
}

/** For each exercise, how many solved it and what the others broke most often. */
export function faultReport({ rows, tasks, markOf }: Sheet): HTMLElement[] {
  const items = tasks.map(({ id, title }) => {
    const marks = rows.flatMap(({ handIn }) => markOf(handIn?.answers.get(id)) ?? []);
    const solved = marks.filter((mark) => mark.solved).length;
    const faults = commonFaults(marks)
      .slice(0, FAULTS_SHOWN)
      .map(([fault, count]) => element("li", {}, `${fault}: ${count}`));
    const score = marks.length === 0 ? "no answers" : `${solved} of ${marks.length} solved`;
    return [
      element("strong", {}, title),
      ` (${id}): ${score}`,
      ...(faults.length > 0 ? [element("ul", {}, ...faults)] : []),
    ];
  });
  return list("Laws most often broken", items);
}
