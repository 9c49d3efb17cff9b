import { readdirSync, readFileSync } from "node:fs";
import anyAscii from "any-ascii";
import { strToU8, zipSync } from "fflate";
import { foundFile } from "../../../site/classroom/files/dropped.ts";
import { readHandIns } from "../../../site/classroom/hand-ins.ts";
import { createSpeller } from "../../../site/classroom/people/spelling.ts";
import { sheetOf, totalOf } from "../../../site/classroom/results/sheet.ts";
import { readRoster } from "../../../site/classroom/roster/roster.ts";
import { emptySitting, withBatch } from "../../../site/classroom/sitting/sitting.ts";
import { workFile } from "../../support/hand-in.ts";

export const SAMPLES = "tests/site/classroom/samples";
export const TASKS = ["functor/maybe", "functor/either", "functor/tree"].map((id) => ({
  id,
  title: id.slice(8),
}));
export const speller = createSpeller(anyAscii);

export const work = (name, code = "right", fields = {}) => workFile(name, { "functor/maybe": code }, fields);

export const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, data]) => [path, typeof data === "string" ? strToU8(data) : data]),
    ),
  );

export const batchOf = (files) =>
  readHandIns(Object.entries(files).map(([name, data]) => foundFile(new File([data], name))));

export const sittingOf = async (files, roster) => ({
  ...withBatch(emptySitting, await batchOf(files)),
  roster: roster && { fileName: "class.csv", bytes: new Uint8Array(Buffer.from(roster)), choices: {} },
});

export function sample(name) {
  const folder = `${SAMPLES}/${name}`;
  const file = readdirSync(folder).find((file) => file.endsWith(".zip"));
  return sittingOf({ [file]: readFileSync(`${folder}/${file}`) }, readFileSync(`${folder}/roster.csv`));
}

export const settingOf = ({ roster }, fields = {}) => ({
  roster: roster && readRoster(roster.bytes, roster.choices),
  speller,
  known: new Set(TASKS.map(({ id }) => id)),
  chosen: ["functor/maybe"],
  due: "",
  ...fields,
});

/** Stands in for the grader, which has tests of its own. The samples' right answers are those that apply `f`. */
function markOf(answer) {
  if (!answer) return undefined;
  const solved = /^right|Just\(f\(/.test(answer.code);
  const broken = solved ? [] : [{ name: "Identity", text: "✗ Identity\nfa <Just(0)>" }];
  return { solved, code: answer.code, typeProblems: [], broken };
}

export const sheetFor = (sitting, fields) => sheetOf(sitting, settingOf(sitting, fields), TASKS, markOf);

/** Each row in a few words. */
export const summary = (sheet) =>
  sheet.rows.map((row) =>
    [
      row.label,
      row.id && `#${row.id}`,
      row.attempts.length > 0 ? totalOf(sheet, row) : "missing",
      row.isLate && "late",
      row.unplaced && "unplaced",
    ]
      .filter((part) => part || part === 0)
      .join(" "),
  );

export const notesOf = ({ rows }, ...weights) =>
  rows.flatMap(({ label, notes }) =>
    notes
      .filter(({ weight }) => weights.length === 0 || weights.includes(weight))
      .map(({ text }) => `${label}: ${text}`),
  );

export const moodleSheet = (...people) =>
  [
    '\ufeffIdentifier,"Full name",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"',
    ...people.map(
      ([id, name, status = "Submitted"]) => `"Participant ${id}","${name}",${status},,10.00,Yes,-,`,
    ),
    "",
  ].join("\n");

export const canvasSheet = (...people) =>
  [
    "Student,ID,SIS Login ID,Section,Week 3 (901)",
    "    Points Possible,,,,10.00",
    ...people.map(([id, name]) => `"${name}",${id},u${id},A,`),
    "",
  ].join("\n");
