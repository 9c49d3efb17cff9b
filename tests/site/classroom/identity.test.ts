import { describe, expect, test } from "vitest";
import { ownRowKey, withPlace } from "../../../site/classroom/people/register.ts";
import { needsTransliteration } from "../../../site/classroom/people/spelling.ts";
import { warningsOn } from "../../../site/classroom/results/warnings.ts";
import {
  startedAgain,
  withBatch,
  withOverride,
  withoutHandIn,
} from "../../../site/classroom/sitting/sitting.ts";
import { workFile } from "../../support/hand-in.ts";
import {
  batchOf,
  canvasSheet,
  moodleSheet,
  notesOf,
  sample,
  sheetFor,
  sittingOf,
  speller,
  summary,
  work,
  zip,
} from "./support.ts";

const graded = async (files, roster, fields) => sheetFor(await sittingOf(files, roster), fields);
const rowOf = (sitting, label) => sheetFor(sitting).rows.find((row) => row.label === label);
const at = (handedInAt) => ({ handedInAt });

test.each([
  ["namesakes-same-answer", ["Zhang, Wei #21 1", "Zhang, Wei (2) #22 1"], []],
  [
    "classmates-name",
    ["Aaron Bell #11 1", "Zoe Clark #12 missing"],
    [/^Aaron Bell: .*“Zoe Clark”, is not the submitter’s/],
  ],
  ["classmates-name-both", ["Aaron Bell #11 0", "Zoe Clark #12 1"], [/^Aaron Bell: .*not the submitter’s/]],
  ["resubmission-brightspace", ["Ada Okoro #7001 1"], []],
  ["roster-name-vorname", ["Ada Okoro #1 1"], []],
  [
    "ambiguous-loose-match",
    ["Li, Wei #33 missing", "Nguyễn, Văn Hùng #31 missing", "Nguyễn, Văn Hưng #32 1", "Wei, Li #34 1"],
    [],
  ],
  ["late-nickname-canvas", ["Diaz, Robert #51 1 late", "Okoro, Ada #52 1"], [/“Bob”/]],
  [
    "last-weeks-file",
    ["Ada Okoro #41 0"],
    [/none of the chosen exercises. It is probably for another assignment/],
  ],
  ["cp866", ["Анна Орлова 1", "Иван Петров 1"], []],
  ["blackboard", ["Ada Okoro #aokoro 1"], []],
])("the sample %s", async (name, rows, notes) => {
  const sheet = sheetFor(await sample(name));
  expect(summary(sheet)).toEqual(rows);
  expect(notesOf(sheet, "look", "doubt")).toEqual(notes.map((note) => expect.stringMatching(note)));
  expect(sheet.refused).toEqual([]);
});

test("other spellings of a submitter’s name raise no note, and place the file where nothing else does", async () => {
  const sitting = await sample("name-spellings");
  const sheet = sheetFor(sitting);
  expect(summary(sheet).filter((row) => / #\d+ 1$/.test(row))).toHaveLength(13);
  expect(notesOf(sheet)).toEqual([]);
  const loose = sheetFor({
    ...sitting,
    handIns: sitting.handIns.map((it, n) => ({ ...it, path: `${n}.json` })),
  });
  expect(summary(loose).filter((row) => !/ #\d+ 1$/.test(row))).toEqual([
    "Maria Garcia 1 unplaced",
    "María José García López #72 missing",
  ]);
});

test.each([
  ["Van Hung Nguyen", ["Nguyễn Văn Hùng", "Nguyễn Văn Hưng"], 2],
  ["Nguyen Van Hung", ["Nguyen Van Hung", "Nguyễn Văn Hưng"], 2],
  ["Nguyễn Văn Hưng", ["Nguyễn Văn Hùng", "Nguyễn Văn Hưng"], 1],
  ["Nguyễn Văn Hưng", ["Nguyễn Văn Hùng"], 0],
  ["Li Wei", ["Li Wei", "Wei Li"], 2],
  ["章伟", ["张伟"], 0],
  ["Zhang Wei", ["张伟"], 1],
  ["AdaOkoro", ["Okoro, Ada"], 1],
  ["Ivan Petrov", ["Иван Петров"], 1],
  ["Ada", ["Ada Okoro"], 0],
  ["!!", ["??"], 0],
])("the typed name %s, among %j, fits %i", (name, names, count) => {
  expect(
    speller.matches(
      name,
      names.map((name) => ({ name })),
    ),
  ).toHaveLength(count);
});

test("accents alone do not need the transliteration tables", () => {
  expect([["Zoë O’Neil"], ["Weiß"], ["Иван"]].map(needsTransliteration)).toEqual([false, true, true]);
});

describe("the platform’s word", () => {
  const pair = moodleSheet([11, "Aaron Bell"], [12, "Zoe Clark"]);

  test.each([
    "Aaron Bell_11_assignsubmission_file_a.json",
    "Teilnehmer_in_11_assignsubmission_file/a.json",
    "Participant_11_assignsubmission_file_/a.json",
    "Участник_11_assignsubmission_file/a.json",
    "Aaron Bell_11_assignsubmission_file/Zoe Clark_12_assignsubmission_file_a.json",
    "cs_101_2030_week1.zip/Aaron Bell_11_assignsubmission_file/a.json",
  ])("%s is Aaron’s", async (path) => {
    expect(summary(await graded({ [path]: work("Zoe Clark") }, pair))).toEqual([
      "Aaron Bell #11 1",
      "Zoe Clark #12 missing",
    ]);
  });

  test("blind marking shows no names", async () => {
    const roster = 'Identifier,Status,Grade,"Maximum Grade"\n"Participant 11",Submitted,,5.00\n';
    const files = { "Participant_11_assignsubmission_file/a.json": work("Zoe Clark") };
    const withNames = moodleSheet([11, "Participant 11"]).replace("Participant 11", "Participant11");
    for (const sheet of [await graded(files, roster), await graded(files, withNames), await graded(files)])
      expect([summary(sheet), notesOf(sheet), warningsOn(sheet)]).toEqual([["Participant 11 #11 1"], [], []]);
  });

  test("an id that the platform’s own list lacks is not given to a namesake", async () => {
    const sheet = await graded(
      { "clarkzoe_99_5_a.json": work("Zoe Clark") },
      canvasSheet([12, "Clark, Zoe"]),
    );
    expect(summary(sheet)).toEqual(["Clark, Zoe #12 missing", "Zoe Clark #99 1 unplaced"]);
    expect(warningsOn(sheet)).toEqual([
      expect.stringMatching(/not placed.*Zoe Clark.*no work \(Clark, Zoe\)/),
    ]);
  });

  test("a submitter who is not on the roster cannot type their way onto it", async () => {
    const sheet = await graded(
      { "Aaron Bell_11_assignsubmission_file/a.json": work("Zoe Clark") },
      "Name\nZoe Clark\n",
    );
    expect(summary(sheet)).toEqual(["Aaron Bell #11 1 unplaced", "Zoe Clark missing"]);
  });

  test("a number in the teacher’s own list parts namesakes, but does not overrule a name", async () => {
    const files = { "zhangwei_2_5_a.json": work(""), "okoroada_1_6_a.json": work("", "wrong") };
    expect(summary(await graded(files, "Name,ID\nWei Zhang,1\nWei Zhang,2\nAda Okoro,3\n"))).toEqual([
      "Ada Okoro #3 0",
      "Wei Zhang #1 missing",
      "Wei Zhang (2) #2 1",
    ]);
  });

  test("Canvas’s anonymous files go by the typed name, unless two have the same", async () => {
    const roster = canvasSheet([1, "Bell, Aaron"], [2, "Clark, Zoe"]);
    const files = { "LATE_anon_a1B2c_5_a.json": work("Zoe Clark") };
    const sheet = await graded(files, roster);
    expect(summary(sheet)).toEqual(["Bell, Aaron #1 missing", "Clark, Zoe #2 1 late"]);
    expect(notesOf(sheet, "look")).toEqual([expect.stringContaining("placed by the name typed")]);
    const both = await graded({ ...files, "anon_12345_6_a.json": work("Zoe Clark") }, roster);
    expect(both.rows.filter(({ unplaced }) => unplaced)).toHaveLength(2);
  });

  test("Brightspace’s id is its own, so one that is another person’s is asked about", async () => {
    const roster =
      "OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#7,Bell,Aaron,#\n#8,Clark-Hall,Zoe,#\n";
    const from = (id) =>
      graded({ [`${id}-55 - Zoe Clark-Hall - Dec 1, 2030 926 PM - a - b.json`]: work("") }, roster);
    expect(summary(await from(4242))).toEqual(["Aaron Bell #7 missing", "Zoe Clark-Hall #8 1"]);
    const withOwnId = await graded(
      { "4242-55 - 8 - Zoe Clark- 1 December 2030 926 PM - a.json": work("") },
      roster,
    );
    expect(summary(withOwnId)).toEqual(["Aaron Bell #7 missing", "Zoe Clark-Hall #8 1"]);
    expect((await from(7)).rows.filter(({ handIn, person }) => handIn && person)).toEqual([]);
  });

  test("a Blackboard username may hold an underscore, and its receipt gives the name", async () => {
    const stem = "HW_3_z_clark_attempt_2030-01-15-09-00-00";
    const files = {
      [`${stem}_a.json`]: work("Z"),
      [`${stem}.txt`]: "Name: Zoe Clark (z_clark)\r\nAssignment: HW_3",
    };
    expect(summary(await graded(files, "Name,Username\nAl Clark,clark\nZoe Clark,\n"))).toEqual([
      "Al Clark #clark missing",
      "Zoe Clark #z_clark 1",
    ]);
  });

  test("a loose file does not displace what the platform has", async () => {
    const files = {
      "Zoe Clark_12_assignsubmission_file/a.json": work(""),
      "b.json": work("Zoe Clark", "wrong"),
    };
    expect(summary(await graded(files, pair))).toEqual([
      "Aaron Bell #11 missing",
      "Zoe Clark #12 1",
      "Zoe Clark (2) 0 unplaced",
    ]);
  });

  test("a teacher’s zip whose name looks like Canvas’s does not make one person of everyone", async () => {
    const files = {
      "cs_101_2030_week1.zip": zip({ "a.json": work("Aaron Bell"), "b.json": work("Zoe Clark") }),
    };
    expect(summary(await graded(files))).toEqual(["Aaron Bell 1", "Zoe Clark 1"]);
  });

  test("someone whose file cannot be read is not missing, and is warned of", async () => {
    const sheet = await graded({ "Zoe Clark_12_assignsubmission_file/a.pdf": "%PDF" }, pair);
    expect(summary(sheet)).toEqual(["Aaron Bell #11 missing", "Zoe Clark #12 0"]);
    expect(warningsOn(sheet)).toEqual([expect.stringContaining("may be wrong for Zoe Clark")]);
  });
});

describe("the teacher’s choice", () => {
  const place = (sitting, label, key) =>
    withPlace(sitting, rowOf(sitting, label), rowOf(sitting, label).counted, key);

  test("of a person for a nickname holds for the next assignment", async () => {
    const sitting = await sittingOf({ "a.json": work("Bob") }, "Name\nRobert Diaz\n");
    const placed = place(sitting, "Bob", rowOf(sitting, "Robert Diaz").key);
    expect([summary(sheetFor(placed)), warningsOn(sheetFor(placed))]).toEqual([["Robert Diaz 1"], []]);
    const next = withBatch(startedAgain(placed), await batchOf({ "b.json": work("bob", "wrong") }));
    expect(summary(sheetFor(next))).toEqual(["Robert Diaz 0"]);
  });

  test("for a nickname yields to someone who has that name, and is not used for two files at once", async () => {
    const sitting = await sittingOf({ "a.json": work("Bob") }, "Name\nRobert Diaz\n");
    const placed = place(sitting, "Bob", rowOf(sitting, "Robert Diaz").key);
    const second = await batchOf({ "b.json": work("Bob", "wrong") });
    expect(summary(sheetFor(withBatch(placed, second)))).toEqual(["Bob 0 unplaced", "Robert Diaz 1"]);
    const { roster } = await sittingOf({}, "Name\nRobert Diaz\nBob\n");
    expect(summary(sheetFor({ ...withBatch(startedAgain(placed), second), roster }))).toEqual([
      "Bob 0",
      "Robert Diaz missing",
    ]);
  });

  test("of who an unknown submitter is holds next time, but moving a known one’s work does not", async () => {
    const files = { "diazbob_1_5_a.json": work(""), "bellaaron_2_6_a.json": work("") };
    const sitting = await sittingOf(files, "Name\nAaron Bell\nRobert Diaz\nZoe Clark\n");
    const known = place(sitting, "diazbob", rowOf(sitting, "Robert Diaz").key);
    const moved = place(known, "Aaron Bell", rowOf(sitting, "Zoe Clark").key);
    expect(summary(sheetFor(moved))).toEqual(["Aaron Bell missing", "Robert Diaz #1 1", "Zoe Clark #2 1"]);
    const next = withBatch(startedAgain(moved), await batchOf(files));
    expect(summary(sheetFor(next))).toEqual(["Aaron Bell #2 1", "Robert Diaz #1 1", "Zoe Clark missing"]);
  });

  test("can be made by adding the same file to a learner’s row", async () => {
    const files = { "a.json": work("Bob") };
    const sitting = await sittingOf(files, "Name\nRobert Diaz\n");
    const given = withBatch(sitting, await batchOf(files), rowOf(sitting, "Robert Diaz").key);
    expect(summary(sheetFor(given))).toEqual(["Robert Diaz 1"]);
  });

  test("between namesakes holds for that file alone", async () => {
    const sitting = await sittingOf({ "a.json": work("Wei Zhang") }, "Name,ID\nWei Zhang,1\nWei Zhang,2\n");
    const placed = place(sitting, "Wei Zhang (3)", rowOf(sitting, "Wei Zhang (2)").key);
    expect(summary(sheetFor(withBatch(placed, await batchOf({ "b.json": work("Wei Zhang") }))))).toEqual([
      "Wei Zhang #1 missing",
      "Wei Zhang (2) #2 1",
      "Wei Zhang (3) 1 unplaced",
    ]);
  });

  test("of nobody ends the warning", async () => {
    const sitting = await sittingOf({ "a.json": work("Guest") }, "Name\nRobert Diaz\n");
    const sheet = sheetFor(place(sitting, "Guest", ownRowKey(rowOf(sitting, "Guest").counted.claim)));
    expect([summary(sheet), warningsOn(sheet)]).toEqual([["Guest 1", "Robert Diaz missing"], []]);
  });
});

describe("attempts", () => {
  const attempt = (day) => `W_aokoro_attempt_2030-01-${day}-09-00-00_a.json`;

  test("the platform’s time decides, and another can be chosen, removed or replaced", async () => {
    const sitting = await sittingOf({
      [attempt(16)]: work("Ada", "wrong", at("2030-01-01T00:00:00Z")),
      [attempt(14)]: work("Ada", "right", at("2030-01-02T00:00:00Z")),
    });
    const shown = (sitting) => summary(sheetFor(sitting, { due: "2030-01-15" }));
    const { key, attempts } = rowOf(sitting, "Ada");
    expect(shown(sitting)).toEqual(["Ada #aokoro 0 late"]);
    expect(shown({ ...sitting, counted: new Map([[key, attempts[1].handIn.key]]) })).toEqual([
      "Ada #aokoro 1",
    ]);
    expect(shown(withoutHandIn(sitting, attempts[0].handIn))).toEqual(["Ada #aokoro 1"]);
    expect(shown(withBatch(sitting, await batchOf({ "new.json": work("Someone") }), key))).toEqual([
      "Ada #aokoro 1",
    ]);
  });

  test("where nothing says which is the latest, or only a name ties them, the teacher is told", async () => {
    const untimed = await graded({ "a.json": work("Ada"), "b.json": work("Ada", "wrong") }, "Name\nAda\n");
    expect(notesOf(untimed, "doubt")).toEqual([expect.stringContaining("Nothing says which")]);
    const timed = await graded({
      "a.json": work("Ada", "right", at("2030-01-02T00:00:00Z")),
      "b.json": work("Ada", "wrong", at("2030-01-01T00:00:00Z")),
    });
    expect([summary(timed), notesOf(timed, "doubt")]).toEqual([
      ["Ada 1"],
      [expect.stringContaining("only a typed name")],
    ]);
  });

  test("a later file for another assignment, or one that is damaged, does not wipe out the mark", async () => {
    for (const [later, note] of [
      [workFile("Ada", { "functor/tree": "right" }), "another file counts"],
      ["{", "later attempt could not be read"],
    ]) {
      const sheet = await graded({ [attempt(14)]: work("Ada"), [attempt(16)]: later });
      expect([summary(sheet), notesOf(sheet)]).toEqual([["Ada #aokoro 1"], [expect.stringContaining(note)]]);
    }
  });

  test("a damaged work file beside a good one is a doubt, and a picture is not", async () => {
    const beside = async (name) =>
      notesOf(await graded({ "al_1_5_a.json": work("Al"), [name]: "x" }), "doubt").length;
    expect(await Promise.all(["al_1_6_b.json", "al_1_4_b.json", "al_1_6_b.png"].map(beside))).toEqual([
      1, 0, 0,
    ]);
  });

  test("an override does not pass to a newer attempt in silence", async () => {
    const sitting = await sittingOf({ [attempt(14)]: work("Ada", "wrong") });
    const overridden = withOverride(sitting, sitting.handIns[0].key, "functor/maybe", {
      share: 0.5,
      comment: "",
    });
    const sheet = sheetFor(withBatch(overridden, await batchOf({ [attempt(16)]: work("Ada") })));
    expect([summary(sheet), notesOf(sheet, "doubt")]).toEqual([
      ["Ada #aokoro 1"],
      [expect.stringContaining("overrides")],
    ]);
  });
});

test("work is late by Moodle’s status, or by its own time against the due day", async () => {
  const local = (time) => at(new Date(time).toISOString());
  const files = {
    "1.json": work("A", "right", local("2030-01-15T23:59:00")),
    "2.json": work("B", "right", local("2030-01-16T00:01:00")),
    "3.json": work("C"),
    "4.json": work("D", "right", {
      ...local("2030-01-10T12:00:00"),
      assignment: { title: "", due: "2030-01-09", exercises: [] },
    }),
  };
  const roster = moodleSheet(
    [1, "A"],
    [2, "B"],
    [3, "C", "Zur Bewertung abgegeben - 2 Tage zu spät"],
    [4, "D"],
  );
  const late = async (due) =>
    (await graded(files, roster, { due })).rows.filter(({ isLate }) => isLate).map(({ label }) => label);
  expect([await late("2030-01-15"), await late("")]).toEqual([
    ["B", "C"],
    ["C", "D"],
  ]);
});
