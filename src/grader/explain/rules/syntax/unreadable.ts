import type { Rule } from "../../rule.ts";
import { tokenIndex, tokens } from "../../text.ts";
import { code } from "../../words.ts";

/** Any other syntax error. */
export const unreadable: Rule = (fault, scene) => {
  if (fault.kind !== "syntax") return undefined;
  const index = tokenIndex(scene, fault.start);
  const [before, token] = [tokens(scene)[index - 1], tokens(scene)[index]];
  const here = token ? code(token.text.slice(0, 20)) : "the end of the code";
  const expected = /^'(.+)' expected/.exec(fault.text ?? "")?.[1];
  if (/^(Argument expression|Expression)/.test(fault.text ?? "") && before) {
    return {
      message: `A value is needed after ${code(before.text)}, but next comes ${here}.`,
      advice: "Write the value there, or `_` to be told what would fit.",
    };
  }
  if (before?.text === "." || /^Identifier/.test(fault.text ?? ""))
    return {
      message: `A name is needed before ${here}.`,
      advice: "Write the name, or take out the mark that comes before it.",
    };
  if (expected === "(" && before)
    return {
      message: `${code(before.text)} must be followed by round brackets.`,
      advice: `Write ${code(`${before.text} (…)`)}.`,
    };
  if (token?.text === "else")
    return {
      message: "This `else` has no `if` just before it.",
      advice:
        "If the `if` has more than one statement, put them in braces, with no `;` after the closing one.",
    };
  return {
    message:
      expected && expected !== ";"
        ? `TypeScript needs a ${code(expected)} here, but finds ${here}.`
        : `TypeScript cannot read the code from ${here} on.`,
    advice: "Look just before the marked place for a missing comma, operator or bracket.",
  };
};
