import { expect, test } from "vitest";
import { assertDistinctCodes, assignmentFragment, assignmentIn } from "../../site/classroom/assignment.ts";

const week = { title: "Week 1: é & #", due: "2030-01-15", exercises: ["functor/maybe", "functor/tree"] };
const VERSION_1 = "#v=1&title=Week+1%3A+%C3%A9+%26+%23&due=2030-01-15&ex=CaHNle3z&check=0nmf";

test("a version 1 link opens, whatever the order of the course and whatever it has gained or lost", () => {
  expect(assignmentFragment(week)).toBe(VERSION_1);
  expect(assignmentIn(VERSION_1, week.exercises)).toEqual({ ...week, hidesSolutions: false, unknown: 0 });
  expect(assignmentIn(` https://example.org/assignment/${VERSION_1}\n`, ["new/one", "functor/tree"])).toEqual(
    {
      ...week,
      exercises: ["functor/tree"],
      hidesSolutions: false,
      unknown: 1,
    },
  );
});

test("a link to 200 exercises is under 1,000 characters", () => {
  const exercises = Array.from({ length: 200 }, (_, n) => `a-long-chapter-name/exercise-${n}`);
  const fragment = assignmentFragment({ ...week, exercises });
  expect(fragment.length).toBeLessThan(900);
  expect(assignmentIn(fragment, exercises).exercises).toEqual(exercises);
});

test("a link that is cut short, changed or newer is refused", () => {
  for (let end = 0; end < VERSION_1.length; end++)
    expect(() => assignmentIn(VERSION_1.slice(0, end), [])).toThrow(/cut short|missing/);
  expect(() => assignmentIn(VERSION_1.replace("2030", "2031"), [])).toThrow("damaged");
  expect(() => assignmentIn("#v=3", [])).toThrow("newer Lawful");
});

test("a link that hides solutions says so, and cannot be cut or edited into one that does not", () => {
  const hiding = assignmentFragment({ ...week, hidesSolutions: true });
  expect(hiding).toMatch(/^#v=2&/);
  expect(assignmentIn(hiding, week.exercises)).toEqual({ ...week, hidesSolutions: true, unknown: 0 });
  const without = hiding.replace("&solutions=hidden", "");
  const altered = [
    without,
    without.replace("v=2", "v=1"),
    hiding.replace("v=2", "v=1"),
    hiding.replace("hidden", "shown"),
  ];
  for (const link of [...altered, `${VERSION_1}&solutions=hidden`])
    expect(() => assignmentIn(link, [])).toThrow("damaged");
  for (let end = 0; end < hiding.length; end++)
    expect(() => assignmentIn(hiding.slice(0, end), [])).toThrow(/cut short|missing/);
});

test("two ids with one code are noticed", () => {
  expect(() => assertDistinctCodes(["a/18nhvkt", "a/m23yap"])).toThrow("have the same code");
});
