import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readWorkFile, writeWorkFile } from "../../site/progress/work-file.ts";

const saved = readFileSync(new URL("work-v1.json", import.meta.url), "utf8");
const read = (content) => readWorkFile(new Blob([content]));
const withFields = (fields) => JSON.stringify({ ...JSON.parse(saved), ...fields });

test.each([
  ["UTF-8", saved],
  ["UTF-8 with a mark and CRLF", `\uFEFF${saved.replaceAll("\n", "\r\n")}`],
  ["UTF-16LE", Buffer.from(`\uFEFF${saved}`, "utf16le")],
  ["UTF-16LE with no mark", Buffer.from(saved, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${saved}`, "utf16le").swap16()],
])("a file of version 1 in %s opens whole, unknown exercises and fields included", async (_name, content) => {
  expect(JSON.parse(writeWorkFile(await read(content)))).toEqual(JSON.parse(saved));
});

test("only code is required, and __proto__ is just an id", async () => {
  const work = await read(
    '{"format":"lawful-work","version":1,"answers":{"__proto__":{"code":"1","status":7}}}',
  );
  expect([...work.answers]).toEqual([["__proto__", { code: "1" }]]);
  expect(writeWorkFile(work)).toContain('"__proto__"');
});

test("an unknown field is kept whatever its name, and a known one of the wrong type is dropped", async () => {
  const entry = { code: "1", constructor: 2, prototype: 3, solvedCode: 4, previous: { code: 5 } };
  const work = await read(withFields({ answers: { constructor: entry }, drafts: null, name: 6 }));
  const { name, answers } = JSON.parse(writeWorkFile(work));
  expect(JSON.stringify([name, answers])).toBe(
    '["",{"constructor":{"code":"1","constructor":2,"prototype":3}}]',
  );
});

test.each([
  ["", /It is empty/],
  [saved.slice(0, 100), /damaged or cut short/],
  [Buffer.from('{"name":"\xe9"}', "latin1"), /not UTF-8 or UTF-16/],
  ["[]", /not a Lawful work file/],
  [withFields({ version: 2 }), /newer Lawful: it has version 2/],
  [withFields({ version: "1" }), /"version" should be the number 1/],
  [withFields({ answers: [] }), /"answers" is missing, or is not an object/],
  [withFields({ answers: { "a/b": { code: 1 } } }), /"a\/b" in its answers has no "code"/],
  [new Uint8Array(20_000_001), /limit of 20 MB/],
])("bad file %# is refused with its cause", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

const handedIn = {
  handedInAt: "2030-01-14T09:30:00.000Z",
  assignment: { title: "Week 1", due: "2030-01-15", exercises: ["functor/maybe"] },
  opened: { "functor/maybe": { hints: 1, solution: false, afterSolving: { hints: 0, solution: true } } },
};

test("a hand-in's time, assignment and opened help are read and written", async () => {
  const file = withFields(handedIn);
  expect(JSON.parse(writeWorkFile(await read(file)))).toEqual(JSON.parse(file));
});

test.each([
  [{ handedInAt: "yesterday", assignment: { title: 1 }, opened: [] }, {}],
  [{ handedInAt: 5, assignment: null, opened: "all" }, {}],
  [
    {
      assignment: { title: "", due: "soon", exercises: [] },
      opened: { a: { hints: -1, solution: true }, b: { hints: 2, solution: true, afterSolving: 1 } },
    },
    { assignment: { title: "", exercises: [] }, opened: { b: { hints: 2, solution: true } } },
  ],
])("damaged optional fields %# are left out, and the answers stay", async (damaged, kept) => {
  expect(JSON.parse(writeWorkFile(await read(withFields(damaged))))).toEqual(JSON.parse(withFields(kept)));
});
