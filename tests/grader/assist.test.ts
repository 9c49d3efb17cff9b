import { describe, expect, test } from "vitest";
import { entryPoints } from "../../src/course/entry-points.ts";
import { completions, describeCompletion } from "../../src/grader/types/assist.ts";
import { typeProblems } from "../../src/grader/types/check.ts";
import { parameterHints } from "../../src/grader/types/parameter-hints.ts";
import { applyEdits } from "../../src/grader/types/type-problem.ts";
import { workspace } from "../support/grader.ts";

/** `‸` is the caret. */
const at = (text) => [workspace(), text.replace("‸", ""), text.indexOf("‸")];
const offers = (text, name) => completions(...at(text)).filter((offer) => offer.name === name);

/** The code once an offer is taken, as the editor would leave it. */
function accept(text, name, from = "lawful") {
  const [, code, end] = at(text);
  const offer = offers(text, name).find((offer) => offer.from === from);
  const start = code.slice(0, end).search(/\w*$/);
  return applyEdits(code, [{ start, end, text: offer.text ?? name }, ...(offer.edits ?? [])]);
}

describe("auto-import", () => {
  test.each([
    [
      "adds an import",
      "const m = Noth‸;",
      "Nothing",
      'import { Nothing } from "lawful";\n\nconst m = Nothing;',
    ],
    [
      "joins an import",
      'import { Just } from "lawful";\nconst f = () => Noth‸;',
      "Nothing",
      'import { Just, Nothing } from "lawful";\nconst f = () => Nothing;',
    ],
    [
      "imports a type as a type",
      'import { Just } from "lawful";\nlet m: May‸<number>;',
      "Maybe",
      'import { Just, type Maybe } from "lawful";\nlet m: Maybe<number>;',
    ],
    [
      "makes a value of a name that was imported as a type",
      'import { Just, type Maybe } from "lawful";\nMay‸.fmap;',
      "Maybe",
      'import { Just, Maybe } from "lawful";\nMaybe.fmap;',
    ],
    [
      "opens an import type",
      'import type { Kind, Maybe } from "lawful";\nMay‸.fmap;',
      "Maybe",
      'import { type Kind, Maybe } from "lawful";\nMaybe.fmap;',
    ],
  ])("%s", (_name, text, name, expected) => {
    expect(accept(text, name)).toBe(expected);
    expect(typeProblems(workspace(), expected)).toEqual([]);
  });

  test("a name that needs its import upgraded is not also offered as it is", () =>
    expect(offers('import { type Maybe } from "lawful";\nMay‸', "Maybe")).toHaveLength(1));

  test("a module that is imported whole is offered through its name", () =>
    expect(accept('import * as P from "lawful/parser";\nanySi‸;', "anySingle", "lawful/parser")).toBe(
      'import * as P from "lawful/parser";\nP.anySingle;',
    ));

  test("every import path is offered, and no other", () => {
    const paths = new Set(completions(...at("const x = ‸")).flatMap(({ from }) => from ?? []));
    expect(paths).toEqual(new Set(entryPoints().map(({ name }) => name)));
  });

  test.each([
    ["that is imported", 'import { Just } from "lawful";\nJu‸', "Just"],
    ["that the learner has defined", "const Just = 1;\nJu‸", "Just"],
    ["after a dot", "[1].Ju‸", "Just"],
    ["in a comment", "// Ju‸", "Just"],
    ["in a string", 'const s = "Ju‸";', "Just"],
    ["being declared", "const Ju‸", "Just"],
    ["of a function, where a type goes", "let x: lif‸", "liftA3"],
    ["of a type, where a value goes", "const x = Kin‸", "Kind"],
  ])("no import is offered for a name %s", (_name, text, name) =>
    expect(offers(text, name).filter(({ from }) => from)).toEqual([]),
  );

  test("a name is described before it is imported", () =>
    expect(describeCompletion(...at("lif‸"), "liftA3", "lawful").documentation).toContain("liftA3 ::"));
});

const MAYBE = 'import { Maybe } from "lawful";\ndeclare const fa: Maybe<number>;\n';

test.each([
  'fa.tag === "‸"',
  'fa.tag === "‸',
  'switch (fa.tag) { case "‸" }',
  'const m: Maybe<1> = { tag: "‸" }',
])("the tags are offered in %s", (text) =>
  expect(
    completions(...at(MAYBE + text))
      .map(({ name, kind }) => `${kind} ${name}`)
      .sort(),
  ).toEqual(["string Just", "string Nothing"]),
);

test("a tag replaces the whole inside of its string", () => {
  const text = `${MAYBE}fa.tag === "No‸ne"`;
  const [{ span }] = offers(text, "Nothing");
  expect(at(text)[1].slice(span.start, span.end)).toBe("None");
});

test("parameter hints point at the argument being written", () => {
  const { signatures, activeSignature, activeParameter } = parameterHints(
    ...at(`${MAYBE}Maybe.fmap((n: number) => n, ‸)`),
  );
  const { signature, parameters, documentation } = signatures[activeSignature];
  const { start, end } = parameters[activeParameter];
  expect(signature.slice(start, end)).toBe("fa: Maybe<A>");
  expect(documentation).toContain("Applies `f`");
  expect(parameterHints(...at(`${MAYBE}fa‸`))).toBeUndefined();
});

test.each([
  ["Just(‸)", "Just<A>(value: A): Maybe<A>"],
  ["Just( ‸", "Just<A>(value: A): Maybe<A>"],
  ["Just(Math.max(1, ‸))", "max(...values: number[]): number"],
  ["const add = (a: number) => (b: string) => a + b; add(1)(‸)", "(b: string): string"],
])("the hint at %s is the signature as it is declared", (text, expected) => {
  const { signatures } = parameterHints(...at(`import { Just } from "lawful";\n${text}`));
  expect(signatures.map(({ signature }) => signature)).toEqual([expected]);
});
