import { remove } from "../../edits.ts";
import { change, type Rule } from "../../rule.ts";
import { readsPast, tokenIndex, tokens } from "../../text.ts";
import { code } from "../../words.ts";

const STATEMENTS = ["if", "return", "for", "while", "switch", "const", "let", "throw", "try"];

/** `(x) => if (x) …`, `=> return x`, or an `if` among the arguments of a call. */
export const statementAsValue: Rule = (fault, scene) => {
  const index = tokenIndex(scene, fault.start);
  const all = tokens(scene);
  const at =
    fault.kind === "syntax"
      ? [index, index + 1].find(
          (place) =>
            STATEMENTS.includes(all[place]?.text ?? "") &&
            /^(=>|=|return|\(|,|\?|:)$/.test(all[place - 1]?.text ?? ""),
        )
      : undefined;
  const [before, keyword, next] = at === undefined ? [] : all.slice(at - 1, at + 2);
  if (!before || !keyword || !next || [":", ",", ")"].includes(next.text)) return undefined;
  const message = `A value is needed after ${code(before.text)}, but ${code(keyword.text)} starts a statement, which has none.`;
  if (keyword.text === "return") {
    const edits = [remove(keyword.start, next.start)];
    const advice =
      before.text === "=>"
        ? "An arrow function without braces returns by itself, so leave `return` out."
        : "Leave this `return` out. Only one, before the whole expression, is needed.";
    return { at: keyword, message, advice, fix: readsPast(scene, fault, edits) ? change(edits) : undefined };
  }
  const choose = "To choose between two values, write `test ? a : b`.";
  const braces = "Give the function a body in braces, `=> { … }`, and `return` its result from there.";
  const own = "Put it on a line of its own, before this one.";
  const advice =
    keyword.text === "if"
      ? before.text === "=>"
        ? `${choose} Or ${braces.replace("G", "g")}`
        : choose
      : before.text === "=>"
        ? braces
        : own;
  return { at: keyword, message, advice };
};
