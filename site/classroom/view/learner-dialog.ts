import { button, element } from "../../dom.ts";
import { timeText } from "../files/dates.ts";
import { foundFile } from "../files/dropped.ts";
import { latenessOf, ownTimeOf } from "../people/attempts.ts";
import type { Attempt } from "../people/claims.ts";
import { tidyName } from "../people/names.ts";
import type { Row } from "../people/register.ts";
import { fullMarks } from "../results/sheet.ts";
import { counted } from "../results/warnings.ts";
import { WHOLE, withEntry, withoutHandIn } from "../sitting/sitting.ts";
import { showAttempt } from "./answer-dialog.ts";
import type { Desk } from "./desk.ts";
import { helpSummary } from "./help.ts";
import { overrideForm } from "./override-form.ts";
import {
  confirm,
  dialogHeader,
  known,
  onFiles,
  openDialog,
  paragraph,
  rememberFocus,
  toolbar,
} from "./parts.ts";
import { personPicker } from "./person-picker.ts";

function factsOn(desk: Desk, attempt: Attempt): string[] {
  const { handIn, origin } = attempt;
  const ownTime = ownTimeOf(attempt);
  const { tasks } = desk.sheet();
  const facts = handIn.fault
    ? [handIn.fault]
    : [
        handIn.name ? `Typed name: ${handIn.name}.` : "No name was typed.",
        ownTime && `Made on ${timeText(ownTime)}, by the learner’s clock.`,
        handIn.assignment && `For the assignment “${tidyName(handIn.assignment.title) || "Untitled"}”.`,
        `It answers ${tasks.filter(({ id }) => handIn.answers.has(id)).length} of ${counted(tasks.length, "exercise")}.`,
        helpSummary(handIn, tasks),
      ];
  return [
    origin &&
      `From ${origin.platform}, id ${origin.id}${origin.time ? `, on ${timeText(origin.time)}` : ""}.`,
    ...facts,
    latenessOf(attempt, desk.setting().due),
  ].filter((fact) => typeof fact === "string");
}

function attemptCard(desk: Desk, row: Row, attempt: Attempt, redraw: () => void): HTMLElement {
  const { handIn, path } = attempt;
  const isCounted = attempt === row.counted;
  const isOneOfSeveral = row.attempts.length > 1;
  const isChosen = desk.sheet().sitting.counted.get(row.key) === handIn.key;
  const choose = (key: string | undefined) => (): void => {
    desk.change((sitting) => ({ ...sitting, counted: withEntry(sitting.counted, row.key, key) }));
    redraw();
  };
  const question = {
    title: "Remove this file?",
    text: `This removes ${path}, with any overrides and comments on it.`,
    action: "Remove the file",
  };
  const remove = (): void => {
    desk.change((sitting) => withoutHandIn(sitting, handIn));
    redraw();
  };
  const choice = isChosen
    ? button("Count the latest", choose(undefined))
    : button(isCounted ? "Keep this one" : "Count this one", choose(handIn.key));
  const [tone, state] = isCounted
    ? ["good", "Counts"]
    : handIn.fault
      ? ["bad", "Not read"]
      : ["quiet", "Does not count"];
  return element(
    "li",
    { className: "controls attempt" },
    paragraph("", element("strong", { className: tone }, `${state}: `), path),
    paragraph("quiet", factsOn(desk, attempt).join(" ")),
    toolbar(
      ...(handIn.fault ? [] : [button("See its answers", () => showAttempt(desk, attempt))]),
      ...(isOneOfSeveral && !handIn.fault ? [known(`count ${handIn.key}`, choice)] : []),
      button("Remove", () => confirm(desk.root, question, remove)),
    ),
    ...(desk.setting().roster || isOneOfSeveral
      ? [
          element(
            "details",
            {},
            element("summary", {}, "It is someone else’s"),
            personPicker(desk, row, attempt, () => false, redraw),
          ),
        ]
      : []),
  );
}

/** Opens one row of the grid: its files, which of them counts, and the mark as a whole. */
export function showLearner(desk: Desk, { key, label }: Row): void {
  const dialog = openDialog(desk.root, label, "answer");

  function redraw(): void {
    const row = desk.sheet().rows.find((other) => other.key === key);
    if (!row) return dialog.close();
    const restoreFocus = rememberFocus(dialog, "[data-focus=close]");
    const input = known("replace", element("input", { type: "file" }));
    onFiles(input, (files) => desk.addHandIns(files.map(foundFile), key).then(redraw));
    dialog.replaceChildren(
      element(
        "div",
        { className: "controls" },
        dialogHeader(dialog, row.id ? `${row.label} (${row.id})` : row.label),
        ...row.notes.filter(({ weight }) => weight !== "fact").map(({ text }) => paragraph("warning", text)),
        row.attempts.length === 0
          ? paragraph("quiet", "Nothing was handed in.")
          : element(
              "ul",
              { className: "attempts" },
              ...row.attempts.map((it) => attemptCard(desk, row, it, redraw)),
            ),
        toolbar(element("label", {}, row.handIn ? "Replace with another file" : "Add their file", input)),
        element("h3", {}, "The whole mark"),
        overrideForm(desk, row, WHOLE, fullMarks(desk.sheet())),
      ),
    );
    restoreFocus();
  }
  redraw();
  dialog.showModal();
}
