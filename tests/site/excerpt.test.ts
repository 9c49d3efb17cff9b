import { expect, test } from "vitest";
import { excerptOf } from "../../site/feedback/excerpt.ts";

/** The excerpt of a line, with the place between `«` and `»` going in and coming out. */
function shown(text, line) {
  const place = { start: text.indexOf("«"), end: text.indexOf("»") - 1 };
  const { before, marked, after } = excerptOf(text.replaceAll(/[«»]/g, ""), line, place);
  return marked === undefined ? before + after : `${before}«${marked}»${after}`;
}

test.each([
  ["loses its indent", "a\n    f(«fa»);\nb", 2, "f(«fa»);"],
  ["marks a gap at its end", "f(a«»\nb", 1, "f(a«»"],
  ["marks its own part of a longer place", "x = «{\n  a: 1,\n}»;", 1, "x = «{»"],
  ["marks nothing if the place is elsewhere", "«a»;\nb;", 2, "b;"],
])("a line %s", (_name, text, line, expected) => expect(shown(text, line)).toBe(expected));

test.each([
  ["in the middle", `${"a".repeat(200)}«fa»${"b".repeat(200)}`, /^…a{34}«fa»b{34}…$/],
  ["at the end", `${"a".repeat(200)}«fa»;`, /^…a{68}«fa»;$/],
  ["at the start", `«fa»${"b".repeat(200)}`, /^«fa»b{69}…$/],
  ["that is itself long", `f(«${"a".repeat(200)}»);`, /^f\(«a{67}…»\);$/],
])("a long line is trimmed around a mark %s", (_name, text, expected) =>
  expect(shown(text, 1)).toMatch(expected),
);

test("a blank line, or one past the end, has no excerpt", () =>
  expect([excerptOf("a\n  ", 2), excerptOf("a", 5)]).toEqual([undefined, undefined]));
