import { change, type Rule } from "../../rule.ts";
import { bareLine, readsPast } from "../../text.ts";
import { code } from "../../words.ts";

/** `function* ($) => {` and `*($) => {`: a function is written one way or the other. */
export const generatorArrow: Rule = (fault, scene) => {
  if (fault.kind !== "syntax") return undefined;
  const line = bareLine(scene, fault.start);
  const found = /(function\s*\*?\s*\w*\s*|(?<=[(,=]\s*)\*\s*)?(\([^()]*\))\s*(\*?)\s*=>(\*?)\s*(?=\{)/.exec(
    line.text,
  );
  const [whole = "", head = "", parameters = "", before = "", after = ""] = found ?? [];
  if (!found || !(head + before + after)) return undefined;
  const at = { start: line.start + found.index, end: line.start + found.index + whole.length };
  const text = `${head.startsWith("function") ? head : "function* "}${parameters} `;
  const edits = [{ ...at, text }];
  return {
    at,
    message: head.startsWith("function")
      ? "A function that starts with `function` has no `=>`."
      : "An arrow function cannot be a generator.",
    advice: `Write ${code(`${text}{ … }`)}.`,
    fix: readsPast(scene, fault, edits) ? change(edits) : undefined,
  };
};
