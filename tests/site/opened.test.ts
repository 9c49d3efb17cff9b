import { expect, test } from "vitest";
import { handInFileName } from "../../site/progress/file-name.ts";
import { combined, describeOpened, NOTHING } from "../../site/progress/opened.ts";

const before = (hints, solution = false) => ({ hints, solution });
const after = (hints, solution = false) => ({ ...NOTHING, afterSolving: { hints, solution } });

test.each([
  [NOTHING, NOTHING, ""],
  [before(2), before(1), "Opened 2 hints"],
  [before(1), before(0, true), "Opened 1 hint and the solution"],
  [NOTHING, after(0, true), "Opened the solution after solving"],
  [before(1), after(3, true), "Opened 1 hint, then 2 hints and the solution after solving"],
  [before(2, true), after(1, true), "Opened 2 hints and the solution"],
])("%j with %j is %j, in either order and however often", (a, b, description) => {
  const both = combined(a, b);
  expect(describeOpened(both)).toBe(description);
  expect([combined(b, a), combined(both, a), combined(both, both)]).toEqual([both, both, both]);
});

test.each([
  ["Ada L.", undefined, "Ada-L.lawful.json"],
  ["Zoë", { title: "../Week 1: é" }, "Zoë.Week-1-é.lawful.json"],
  ["?", { title: "", due: "2030-01-15" }, "hand-in.2030-01-15.lawful.json"],
  ["A", { title: "!" }, "A.assignment.lawful.json"],
  ["A", { title: `${"x".repeat(29)} and more` }, `A.${"x".repeat(29)}.lawful.json`],
])("the hand-in of %j for %j is named %j", (name, assignment, fileName) =>
  expect(handInFileName(name, assignment)).toBe(fileName),
);
