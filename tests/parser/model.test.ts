import fc from "fast-check";
import * as P from "lawful/parser";
import { expect, test } from "vitest";
import { grammars, text } from "./generate.ts";
import { build, generated, type Grammar } from "./grammar.ts";
import { Endless, model } from "./model.ts";

const set = (items: readonly string[]) => [...new Set(items)].sort();

function naive(grammar: Grammar, input: string) {
  try {
    const reply = model(grammar, [...input])({ offset: 0, ticks: 0 });
    if (reply.ok) return { value: reply.value };
    const { offset, expected, messages } = reply.error;
    return messages.length > 0 ? { offset, messages: set(messages) } : { offset, expected: set(expected) };
  } catch (thrown) {
    if (thrown instanceof Endless) return "endless";
    throw thrown;
  }
}

function summary(result: ReturnType<typeof P.parse>) {
  if (result.tag === "Right") return { value: result.value };
  const [{ error }] = result.value.errors;
  if (error.tag === "TrivialError")
    return {
      offset: error.offset,
      expected: set(error.expected.map((item) => ("value" in item ? item.value : item.tag))),
    };
  const messages = set(error.errors.map(({ message }) => message));
  return messages[0].includes("would never end") ? "endless" : { offset: error.offset, messages };
}

test("both passes of the engine, and generated code, agree with a naive parser on random grammars", () => {
  const seen = { values: 0, errors: 0 };
  // Each parser meets enough inputs for its tables to come into use.
  const inputs = fc.array(text(0, 6), { minLength: 40, maxLength: 40 });
  fc.assert(
    fc.property(grammars(4), inputs, (body, texts) => {
      const grammar: Grammar = ["seq", body, ["seq", ["getOffset"], ["tick"]]];
      const p = build(grammar);
      const expected = texts.map((input) => naive(grammar, input));
      expect(texts.map((input) => summary(P.parse(p, "", input)))).toEqual(expected);
      expect(texts.map((input) => summary(P.trace(p, "", input, { maxEvents: 1 }).result))).toEqual(expected);
      const hot = build(grammar, generated);
      expect(texts.map((input) => summary(P.parse(hot, "", input)))).toEqual(expected);
      for (const answer of expected)
        if (answer !== "endless") seen["value" in answer ? "values" : "errors"]++;
    }),
    { seed: 4, numRuns: 600 },
  );
  expect(Math.min(seen.values, seen.errors)).toBeGreaterThan(3000);
});

test("a choice passes over a regex only where the regex could not match", () => {
  const { pattern } = fc.letrec<{ pattern: string; term: string }>((tie) => ({
    pattern: fc
      .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((branches) => branches.map((terms) => terms.join("")).join("|")),
    term: fc.oneof(
      { maxDepth: 2, withCrossShrink: true },
      fc
        .tuple(
          fc.constantFrom(
            "a",
            "B",
            ".",
            "\\s",
            "\\x61",
            "\\(",
            "\\|",
            "[^a]",
            "[)|\\]b]",
            "\\p{L}",
            "𝒜",
            "\\-",
          ),
          fc.constantFrom("", "", "?", "*", "+?", "{0,2}", "{2}"),
        )
        .map((parts) => parts.join("")),
      fc
        .tuple(fc.constantFrom("(", "(?:"), tie("pattern"), fc.constantFrom(")", ")", ")?"))
        .map((parts) => parts.join("")),
      fc.constantFrom("a", "b", "\\b", "$", "(?=b)", "(?!a)"),
    ),
  }));
  const inputs = ["", "a", "aa", "ab", "b", "ba", "B", " a", "(", "|a", "]", "-", "𝒜"];
  fc.assert(
    fc.property(pattern, fc.constantFrom("", "i"), (source, flags) => {
      const p = P.regex("it", new RegExp(source, flags));
      const chosen = P.option(null, p);
      const direct = inputs
        .map((input) => P.parse(p, "", input))
        .map((result) => (result.tag === "Right" ? result.value : null));
      for (let round = 0; round < 3; round++)
        expect(inputs.map((input) => P.parse(chosen, "", input).value)).toEqual(direct);
    }),
    { seed: 4, numRuns: 1000 },
  );
});
