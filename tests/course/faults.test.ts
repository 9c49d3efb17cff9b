// The course check is itself checked, on a copy of the course that is broken in one way at a time.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { examplesIn } from "../../src/course/code-blocks.ts";
import { readChapters } from "../../src/course/read.ts";
import { articleFaults, exerciseFaults } from "../../src/course/faults.ts";
import { change, copyOfCore } from "./support.ts";

let root;
beforeEach(() => void (root = copyOfCore("functor")));

const inMaybe = (file) => join(root, "core/functor/exercises/maybe", file);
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

test("a missing file and an exercise that no article shows are named", () => {
  change(join(root, "core/functor/index.mdx"), '<Exercise id="functor/tree" />', "");
  expect(() => readChapters(root)).toThrow(/index\.mdx: <Exercise id="functor\/tree" \/> must appear once/);
  rmSync(join(root, "core/functor/exercises/tree"), { recursive: true });
  rmSync(inMaybe("solution.ts"));
  expect(() => readChapters(root)).toThrow(/maybe\/solution\.ts: this file is missing/);
});

test.each([
  [/^level.*\n/m, "", /task\.md: × This field is missing\.\n +→ at level/],
  ["forbidden", "forbiden", /task\.md: × There is no such field\.\n +→ at forbiden/],
  ["warm-up", "easy", /"warm-up" \| "core" \| "hard".* "easy"\n +→ at level/],
  [/^---\n[^]*?\n---/, "---\nwords\n---", /task\.md: × It must be a list of fields/],
])("bad front matter is put in plain words (%#)", (from, to, message) => {
  change(inMaybe("task.md"), from, to);
  expect(() => readChapters(root)).toThrow(message);
});

test.each([
  ["1 + 1; // => 3", "but it prints\n2"],
  ["void 0; // => undefined", "it says that it prints\nundefined"],
  ["1 + 1;", "but it prints\n2"],
  ['const n: number = "one";', "line 1: "],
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
