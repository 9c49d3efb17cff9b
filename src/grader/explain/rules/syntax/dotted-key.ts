import type { Rule } from "../../rule.ts";
import { tokenIndex, tokens } from "../../text.ts";
import { code } from "../../words.ts";

/** `{ ...a, b.c: 1 }`. */
export const dottedKey: Rule = (fault, scene) => {
  const index = tokenIndex(scene, fault.start);
  const [outer, dot, inner, colon] = tokens(scene).slice(Math.max(0, index - 1), index + 3);
  if (fault.kind !== "syntax" || !outer || dot?.text !== "." || !inner || colon?.text !== ":")
    return undefined;
  return {
    at: { start: outer.start, end: inner.end },
    message: "A field of an object has a single name, with no dots.",
    advice: `To change a field inside another, copy that one too: ${code(`${outer.text}: { ...old.${outer.text}, ${inner.text}: … }`)}.`,
  };
};
