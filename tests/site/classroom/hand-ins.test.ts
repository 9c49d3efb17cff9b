import { expect, test } from "vitest";
import { timeIn } from "../../../site/classroom/files/dates.ts";
import { withBatch } from "../../../site/classroom/sitting/sitting.ts";
import { workFile } from "../../support/hand-in.ts";
import { batchOf, notesOf, sheetFor, sittingOf, work, zip } from "./support.ts";

async function read(files) {
  const sheet = sheetFor(await sittingOf(files));
  return {
    labels: sheet.rows.map(({ label }) => label),
    remarks: [...sheet.refused.map(({ path, handIn }) => `${path}: ${handIn.fault}`), ...notesOf(sheet)],
  };
}

/** Changes the size that a zip of one file states for it. */
function stating(size, bytes) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(size, 22);
  copy.writeUInt32LE(size, copy.lastIndexOf("PK\x01\x02") + 24);
  return copy;
}

test("zips are read as Moodle, Canvas, Google Classroom and macOS write them", async () => {
  const { labels, remarks } = await read({
    "moodle.zip": zip({
      "Learner É1_1001_assignsubmission_file_/lawful-work.json": work(""),
      "Learner 2_1002_assignsubmission_file/mine.ZIP": zip({ "work/a.json": work("Learner 2") }),
    }),
    "submissions.zip": zip({ "learner3_LATE_12_34_Learner-3.lawful-1.json": work("Learner 3") }),
    "Week 1-001.zip": zip({
      "Week 1/": "",
      "Week 1\\Learner-4.lawful(1).json.txt": work("Learner 4"),
      "Week 1/.DS_Store": "x",
      "__MACOSX/Week 1/._a.json": "x",
    }),
  });
  expect(labels).toEqual(["Learner 2", "Learner 3", "Learner 4", "Learner É1"]);
  expect(remarks).toEqual(["Learner 3: Canvas marks it as late."]);
});

test.each([
  ["cut.json", work("Learner 2").slice(0, -5), "damaged or cut short"],
  ["other.json", "{}", "not a Lawful work file"],
  ["newer.json", workFile("Learner 2", {}, { version: 2 }), "newer Lawful"],
  ["huge.json", new Uint8Array(20e6 + 1), "limit of 20 MB"],
  ["cut.zip", zip({ a: work("Learner 2") }).slice(0, -30), "damaged or cut short"],
  ["empty.zip", zip({}), "no files"],
  ["bomb.zip", stating(4e9, zip({ a: "0".repeat(1e6) })), "limit of 200 MB"],
  ["liar.zip", stating(100, zip({ a: "0".repeat(1e6) })), "could not be unpacked"],
  [
    "many.zip",
    zip(Object.fromEntries(Array.from({ length: 5001 }, (_, n) => [`f${n}`, ""]))),
    "limit of 5,000 files",
  ],
  ["deep.zip", zip({ "b.zip": zip({ "c.zip": zip({ a: "" }) }) }), "only 2 deep"],
])("%s is listed with its reason, and the rest go on", async (name, data, reason) => {
  const { labels, remarks } = await read({
    "good.json": work("Learner 1"),
    [name]: data,
    "last.json": work("Learner 3"),
  });
  expect(labels).toEqual(["Learner 1", "Learner 3"]);
  expect(remarks).toEqual([expect.stringMatching(new RegExp(`^${name}.*${reason}`))]);
});

test("zips inside a zip share its limit", async () => {
  const inner = stating(150e6, zip({ a: "0" }));
  const { remarks } = await read({ "all.zip": zip({ "1.zip": inner, "2.zip": inner }) });
  expect(remarks[1]).toBe("all.zip/2.zip: It unpacks to more than the limit of 200 MB.");
});

test("different work under one name is all kept, and unknown exercises are reported", async () => {
  const { labels, remarks } = await read({
    "1.json": work("Learner 1"),
    "2.json": workFile("Learner 1", { "functor/maybe": "1", "new/one": "2" }),
  });
  expect(labels).toEqual(["Learner 1", "Learner 1 (2)"]);
  expect(remarks).toEqual([
    expect.stringMatching(/^Learner 1 \(2\).*unknown.*new\/one/),
    expect.stringContaining("answers differ"),
  ]);
});

test("a copy of a file shares its row, and a zip that is added twice adds nothing", async () => {
  expect(await read({ "good.json": work("Learner 1"), "copy.json": work(" learner  1") })).toEqual({
    labels: ["Learner 1"],
    remarks: [expect.stringContaining("copy.json is a duplicate")],
  });
  const files = { "Ada Okoro_1_assignsubmission_file/a.json": work("Ada Okoro") };
  const sitting = await sittingOf({ "all.zip": zip(files) });
  expect(withBatch(sitting, await batchOf({ "all (1).zip": zip(files) })).handIns).toEqual(sitting.handIns);
});

test("litter in a folder, and a platform’s page of typed text beside the work, are passed over", async () => {
  const { remarks } = await read({
    "week/.DS_Store": "x",
    "week/index.html": "x",
    "week/Ada Okoro_1_assignsubmission_file/a.json": work("Ada Okoro"),
    "week/Ada Okoro_1_assignsubmission_onlinetext/onlinetext.html": "x",
    "week/diazrobert_2_text.html": "x",
  });
  expect(remarks).toEqual([
    expect.stringMatching(/^week.diazrobert_2_text.html: /),
    expect.stringMatching(/^diazrobert: .*could not be read/),
  ]);
});

/** A zip whose one name is these bytes, with no word of their encoding. */
function zipNamed(hex, data) {
  const name = Buffer.from(hex, "hex");
  const stand = "Q".repeat(name.length);
  const bytes = Buffer.from(zip({ [`${stand}_7_assignsubmission_file/a.json`]: data }));
  for (let at; (at = bytes.indexOf(stand)) >= 0;) name.copy(bytes, at);
  return bytes;
}

test.each([
  ["DOS 850", "4a947267204d816c6c6572", "Jörg Müller", "Joerg"],
  ["DOS 852", "9d756b61737a20576188a97361", "Łukasz Wałęsa", "Łukasz Wałęsa"],
  ["GBK", "cdf5d0a1c3f7", "王小明", "王小明"],
  ["Shift JIS, with a byte that looks like a backslash", "945c936f91be9859", "能登太郎", "能登太郎"],
])("names in a zip are read in %s", async (_codePage, hex, name, typed) => {
  expect((await read({ "all.zip": zipNamed(hex, work(typed)) })).labels).toEqual([name]);
});

test("the teacher can choose the code page of a zip’s names", async () => {
  const sitting = await sittingOf({ "all.zip": zipNamed("88a2a0ad", work("")) });
  expect(sheetFor({ ...sitting, zipCodePage: "ibm866" }).rows[0].label).toBe("Иван");
  expect(sheetFor({ ...sitting, zipCodePage: "cp437" }).rows[0].label).toBe("êóá¡");
});

test.each([
  ["Sep 24, 2024 926 PM", [21, 26]],
  ["Sept. 24, 2024 1205 AM", [0, 5]],
  ["24 September 2024 1526", [15, 26]],
  ["24 sept. 2024 15 h 26", [15, 26]],
  ["24 de septiembre de 2024 1205 p. m.", [12, 5]],
  ["2024-09-24 0926", [9, 26]],
])("Brightspace’s date %s is read", (text, clock) => {
  expect(timeIn(text)).toBe(new Date(2024, 8, 24, ...clock).getTime());
});

test("a date whose day and month could be either way round is not guessed at", () => {
  expect(timeIn("01-02-2024 926 PM")).toBeUndefined();
});
