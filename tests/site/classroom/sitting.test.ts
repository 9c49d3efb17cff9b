import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { platformMarks } from "../../../site/classroom/results/platform-marks.ts";
import { readSitting, writeSitting } from "../../../site/classroom/sitting/sitting-file.ts";
import { startedAgain } from "../../../site/classroom/sitting/sitting.ts";
import { sample, sheetFor, summary } from "./support.ts";

/** As version 1 wrote it. It must open in every later release, so it is never edited. */
const fixture = readFileSync("tests/site/classroom/sitting-v1.json", "utf8");
const changed = (fields) => JSON.stringify({ ...JSON.parse(fixture), ...fields });

test("a sitting of version 1 opens with its choices, points and overrides", () => {
  const sitting = readSitting(fixture);
  const sheet = sheetFor(sitting);
  expect(summary(sheet)).toEqual(["Diaz, Robert #51 4", "Okoro, Ada #52 1 late"]);
  expect(Buffer.from(platformMarks(sheet)).toString()).toMatch(/51,A,,20\n.*52,A,,5\n$/);
  expect(sitting.handIns[0].opened.get("functor/maybe")).toEqual({ hints: 2, solution: false });
});

test.each(["blackboard", "cp866"])("the sample %s is the same after saving and opening", async (name) => {
  const sitting = await sample(name);
  expect(readSitting(writeSitting(sitting))).toEqual(sitting);
});

test("starting again forgets the column, so that new marks do not overwrite the old", () => {
  expect(() => platformMarks(sheetFor(startedAgain(readSitting(fixture))))).toThrow("Choose the column");
});

test.each([
  ["cut short", fixture.slice(0, -9), "damaged or cut short"],
  ["a work file", changed({ format: "lawful-work" }), "not a saved sitting"],
  ["newer", changed({ version: 2 }), "newer Lawful"],
  ["missing a part", changed({ handIns: undefined }), '"handIns" is missing or wrong'],
  ["over full marks", changed({ overrides: [["1", [["whole", { share: 2, comment: "" }]]]] }), "share"],
  ["a link to elsewhere", changed({ assignment: "/other/" }), '"assignment"'],
  ["a damaged roster", changed({ roster: { fileName: "a", bytes: "a", choices: {} } }), '"roster.bytes"'],
])("a file that is %s is refused", (_what, text, reason) => expect(() => readSitting(text)).toThrow(reason));
