import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { commonFaults, createMarks } from "../../../site/classroom/marks.ts";
import { withPlace } from "../../../site/classroom/people/register.ts";
import { feedbackZip } from "../../../site/classroom/results/feedback.ts";
import { flagsIn, flagText } from "../../../site/classroom/results/flags.ts";
import { gradebook } from "../../../site/classroom/results/gradebook.ts";
import { platformMarks } from "../../../site/classroom/results/platform-marks.ts";
import { platformWarningsOn } from "../../../site/classroom/results/warnings.ts";
import { WHOLE, withOverride } from "../../../site/classroom/sitting/sitting.ts";
import { workFile } from "../../support/hand-in.ts";
import { canvasSheet, moodleSheet, sample, sheetFor, sittingOf, work } from "./support.ts";

const three = { chosen: ["functor/maybe", "functor/either", "functor/tree"] };
const marked = (sitting, fields, encoding = "utf8") =>
  Buffer.from(platformMarks(sheetFor(sitting, fields))).toString(encoding);
const overriding = (sitting, part, override) => withOverride(sitting, sitting.handIns[0].key, part, override);
const pagesOf = (sheet) => unzipSync(feedbackZip(sheet, "Week <3>"));

test("equal code is judged once, and an earlier answer counts if it passes", async () => {
  const judged = [];
  const marks = createMarks(async (_task, code) => {
    judged.push(code);
    const solved = code === "right";
    return { solved, typeProblems: [], broken: solved ? [] : [{ name: "Identity" }] };
  });
  const task = { id: "a/b" };
  const answers = [
    { code: "right" },
    { code: "wrong", solvedCode: "right" },
    { code: "wrong", solvedCode: "bad" },
  ];
  for (const answer of answers) await marks.mark(task, answer);
  expect(judged).toEqual(["right", "wrong", "bad"]);
  expect(answers.map((answer) => marks.of(answer).solved)).toEqual([true, true, false]);
  expect(commonFaults(answers.map(marks.of))).toEqual([["Identity", 1]]);
});

test("the gradebook’s verdicts stay as they are under points and overrides, and no text becomes a formula", async () => {
  const sitting = await sittingOf(
    { "x_LATE_1_5_a.json": work("", "wrong") },
    canvasSheet([1, "=1+1"], [2, "a;@b"]),
  );
  expect(gradebook(sheetFor(sitting))).toBe(
    '\ufeffName,functor/maybe,Total,Id,Missing,Late\r\n\'=1+1,0,0,1,0,1\r\n"a;@b",0,0,2,1,0\r\n',
  );
  const weighted = { ...sitting, points: new Map([["functor/maybe", 5]]) };
  const halved = overriding(overriding(weighted, "functor/maybe", { share: 0.5, comment: "" }), WHOLE, {
    comment: "=A1",
  });
  expect(gradebook(sheetFor(halved)).split("\r\n").slice(0, 2)).toEqual([
    "\ufeffName,functor/maybe,Total,Id,Missing,Late,Points,Out of,Comments",
    "'=1+1,0,0,1,0,1,2.5,5,'=A1",
  ]);
});

test.each([
  ["namesakes-same-answer", "utf8", (text) => text.replaceAll(/(u2\d,A,)/g, "$11")],
  ["resubmission-brightspace", "utf8", (text) => text.replace("Ada,,#", "Ada,1,#")],
  ["blackboard", "utf16le", (text) => text.replace('"Yes"\t""', '"Yes"\t"1"')],
  ["last-weeks-file", "utf8", (text) => text],
  [
    "classmates-name",
    "utf8",
    (text) =>
      text.replace(",,1.00", ",1,1.00").replace(",-,\n", ",-,Points: 1 of 1.<br>maybe: solved (1 of 1).\n"),
  ],
])("the sample %s gets its own file back, with only the marks changed", async (name, encoding, change) => {
  const sitting = await sample(name);
  expect(marked(sitting, {}, encoding)).toBe(change(Buffer.from(sitting.roster.bytes).toString(encoding)));
});

test("the encoding, delimiter, line ends and decimal mark stay, in a row that was cut short too", async () => {
  const text =
    "ID;Vollständiger Name;Bestwertung;Bewertung;Feedback als Kommentar\rTeilnehmer/in7; Jörg Müller ;20,00\r\r";
  const sitting = await sittingOf(
    { "Jörg Müller_7_assignsubmission_file/a.json": work("") },
    Buffer.from(text, "latin1"),
  );
  const result = marked(overriding(sitting, WHOLE, { comment: '<b>"Schön"\nŁ' }), three, "latin1");
  expect(result.replace(/<br>maybe.*"/, '"')).toBe(
    text.replace("20,00", '20,00;6,67;"Points: 1 of 3.<br>&lt;b&gt;""Sch&#246;n""<br>&#321;"'),
  );
});

test("the teacher picks among columns, and gives a maximum that the file lacks", async () => {
  const text =
    'Student,ID,Section,A (1),B (2),Total (3)\nPoints Possible,,,"1,000.00",,(read only)\n"Bell, Aaron",1,A,7,,7\n"Clark, Zoe",2,A,EX,,0\n';
  const sitting = await sittingOf({ "bellaaron_1_5_a.json": work("") }, text);
  expect(() => marked(sitting)).toThrow("Choose the column");
  expect(() => marked({ ...sitting, markColumn: "Total (3)" })).toThrow("Choose the column");
  expect(() => marked({ ...sitting, markColumn: "B (2)" })).toThrow("maximum");
  expect(marked({ ...sitting, markColumn: "B (2)", maximum: 4.5 })).toBe(text.replace("7,,7", "7,4.5,7"));
  expect(marked({ ...sitting, markColumn: "A (1)" }, three)).toBe(text.replace("7,,7", "333.33,,7"));
  expect(platformWarningsOn(sheetFor({ ...sitting, markColumn: "A (1)" }))).toEqual([
    expect.stringMatching(/replaced for: Bell, Aaron/),
    expect.stringMatching(/kept.*Clark, Zoe/),
  ]);
});

test("Blackboard’s sums take no marks, and its feedback column is filled", async () => {
  const text =
    "Last Name,First Name,Username,Total [Total Pts: up to 9 Score] |1,W [Total Pts: 8 Score] |2,Feedback to Learner,Feedback Format\nOkoro,Ada,aokoro,,Needs Grading,,\n";
  const sitting = await sittingOf({ "W_aokoro_attempt_2030-01-15-09-00-00_a.json": work("") }, text);
  expect(marked(sitting)).toMatch(/\nOkoro,Ada,aokoro,,8,Points: 1 of 1[^,]*,HTML\n$/);
  expect(platformWarningsOn(sheetFor(sitting))).toEqual([]);
  const { roster } = await sittingOf({}, text.replace("8 Score", "8 Percentage"));
  expect(() => marked({ ...sitting, roster })).toThrow("maximum");
});

test("Moodle’s gradebook takes marks, and a worksheet with a scale of words does not", async () => {
  const files = { "Ada Okoro_7_assignsubmission_file/a.json": work("") };
  const book =
    "First name,Last name,ID number,Assignment: W (Real),Course total (Real),Last downloaded from this course\nAda,Okoro,,-,-,1\n";
  expect(marked({ ...(await sittingOf(files, book)), maximum: 20 })).toBe(book.replace(",-,-", ",20,-"));
  const scaled = await sittingOf(
    files,
    "Identifier,Full name,Grade,Scale\nParticipant 7,Ada Okoro,,Fail Pass\n",
  );
  expect(() => marked(scaled)).toThrow("scale of words");
});

test("with no exercises chosen, a stray file that lowers everyone’s share is warned of", async () => {
  const files = { "a_1_5_a.json": work(""), "b_2_6_b.json": workFile("", { "functor/tree": "right" }) };
  const sheet = sheetFor(await sittingOf(files, canvasSheet([1, "A"], [2, "B"])), { chosen: [] });
  expect(platformWarningsOn(sheet)).toEqual([
    expect.stringContaining("scaled to the 2 that anyone answered"),
  ]);
});

test("someone who handed in nothing gets a mark only by an override", async () => {
  const sitting = await sittingOf({}, canvasSheet([1, "Bell, Aaron"], [2, "Clark, Zoe"]));
  const overridden = withOverride(sitting, sheetFor(sitting).rows[0].key, WHOLE, { share: 0, comment: "" });
  expect(marked(overridden)).toMatch(/u1,A,0\n.*u2,A,\n$/);
});

test.each([
  ["classmates-name", "Aaron Bell_11_assignsubmission_file_feedback.html"],
  ["late-nickname-canvas", "diazrobert_LATE_51_601_feedback.html"],
  ["resubmission-brightspace", "7001-55 - Ada Okoro - Dec 18, 2026 1015 AM/feedback.html"],
  ["cp866", "Анна Орлова feedback.html"],
])("a feedback page of the sample %s is named for its way back", async (name, path) => {
  expect(Object.keys(pagesOf(sheetFor(await sample(name))))[0]).toBe(path);
});

test("feedback on work that was moved is not addressed to its submitter", async () => {
  for (const [path, roster, expected] of [
    [
      "Al_1_assignsubmission_file/a.json",
      moodleSheet([1, "Al"], [2, "Zoe"]),
      "Zoe_2_assignsubmission_file_feedback.html",
    ],
    ["al_1_5_a.json", canvasSheet([1, "Al"], [2, "Zoe"]), "Zoe (2) feedback.html"],
    ["W_al_attempt_2030-01-15-09-00-00_a.json", "Name,Username\nAl,al\nZoe,zoe\n", "Zoe (zoe) feedback.html"],
    ["Al_1_assignsubmission_file/a.json", "Name\nAl\nZoe\n", "Zoe feedback.html"],
  ]) {
    const sitting = await sittingOf({ [path]: work("") }, roster);
    const [al, zoe] = sheetFor(sitting).rows;
    expect(Object.keys(pagesOf(sheetFor(withPlace(sitting, al, al.counted, zoe.key))))).toEqual([expected]);
  }
});

test("a feedback page has the code, the counterexample and the comment, all as text", async () => {
  const sitting = await sittingOf({ "a.json": work("../<i>Al", "</pre><script>") });
  const [[path, bytes]] = Object.entries(
    pagesOf(sheetFor(overriding(sitting, "functor/maybe", { share: 0.5, comment: "<img>" }))),
  );
  expect(path).toBe("i Al feedback.html");
  const page = strFromU8(bytes);
  for (const text of [
    "Week &lt;3&gt;: ../&lt;i&gt;Al",
    "&lt;/pre&gt;&lt;script&gt;",
    "fa &lt;Just(0)&gt;",
    "&lt;img&gt;",
    "0.5 of 1, set by",
  ])
    expect(page).toContain(text);
  expect(page).not.toMatch(/<(script|img|i)>/);
});

test("flags name the other learners for the teacher, and stay out of feedback", async () => {
  const plain = sheetFor(await sittingOf({ "a.json": work("Al"), "b.json": work("Zoe") }));
  const extras = {
    likeness: { fingerprint: "same", added: 500 },
    freshFailure: { text: "Only on fresh inputs" },
  };
  const sheet = { ...plain, markOf: (answer) => ({ ...plain.markOf(answer), ...extras }) };
  const flags = flagsIn(sheet).get(sheet.rows[0].handIn.answers.get("functor/maybe"));
  expect(flags.map(flagText).at(-1)).toMatch(/See Zoe\.$/);
  expect(pagesOf(sheet)).toEqual(pagesOf(plain));
});
