// The course check is itself checked, on a copy of the course that is broken in one way at a time.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { examplesIn } from "../../src/course/code-blocks.ts";
import { readChapters } from "../../src/course/read.ts";
import { articleFaults, exerciseFaults } from "../../src/course/faults.ts";

let root;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "lawful-course-"));
  for (const path of ["core/part.yaml", "core/functor"])
    cpSync(`content/${path}`, join(root, path), { recursive: true });
});
afterEach(() => rmSync(root, { recursive: true }));

const inMaybe = (file) => join(root, "core/functor/exercises/maybe", file);
const change = (path, from, to) => writeFileSync(path, readFileSync(path, "utf8").replace(from, to));
const faultsOfMaybe = () =>
  exerciseFaults(readChapters(root)[0].exercises.find(({ id }) => id === "functor/maybe"));

test.each([
  ["start.ts", "return Nothing", 'return fa.tag === "Just" ? Just(f(fa.value)) : Nothing', "it must fail"],
  ["solution.ts", "Just(f(fa.value))", "Nothing", "it must pass"],
  ["also/literals.ts", "g(m.value)", "g(m.value) as never, extra: 1", "it must pass"],
  ["wrong/tests-the-value.ts", " && fa.value", "", "it must fail"],
  ["wrong/tests-the-value.ts", "f(fa.value)", "fa.value", "it must compile"],
  ["check.ts", "export default", "export const check =", "export Answer and a default check"],
  ["task.md", "Maybe.fmap", "Maybe.map", "no Maybe.map to forbid"],
  ["task.md", /## Hint/g, "", "at least two"],
])("a fault in %s is named (%s)", async (file, from, to, message) => {
  change(inMaybe(file), from, to);
  const faults = await faultsOfMaybe();
  expect(faults[0]).toContain(`functor/exercises/maybe/${file}: `);
  expect(faults[0]).toContain(message);
});

test("a missing file, a bad field and an exercise that no article shows are named", () => {
  change(join(root, "core/functor/index.mdx"), '<Exercise id="functor/tree" />', "");
  expect(() => readChapters(root)).toThrow(/index\.mdx: <Exercise id="functor\/tree" \/> must appear once/);
  rmSync(join(root, "core/functor/exercises/tree"), { recursive: true });
  rmSync(inMaybe("solution.ts"));
  expect(() => readChapters(root)).toThrow(/maybe\/solution\.ts: this file is missing/);
  change(inMaybe("task.md"), "warm-up", "easy");
  expect(() => readChapters(root)).toThrow(/maybe\/task\.md: [^]*level/);
});

test.each([
  ["1 + 1; // => 3", "but it prints\n2"],
  ["void 0; // => undefined", "it says that it prints\nundefined"],
  ["1 + 1;", "but it prints\n2"],
  ['const n: number = "one";', "not assignable"],
  ['throw new Error("boom");', "Error: boom"],
])("the example `%s` is reported with its file and line", async (code, message) => {
  const [fault] = await articleFaults({ path: "a.mdx", text: `Text\n\n\`\`\`ts\n${code}\n\`\`\`\n` });
  expect(fault).toContain("a.mdx:3: ");
  expect(fault).toContain(message);
});

test("only ts blocks that are not static are examples", () => {
  const text = "```ts static\na\n```\n\n```haskell\nb\n```\n\n- item\n\n  ```ts\n  c\n  ```\n";
  expect(examplesIn(text)).toMatchObject([{ code: "c", line: 11 }]);
});
