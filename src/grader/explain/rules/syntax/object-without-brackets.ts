import { insert } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { closerOf, readsPast, tokens } from "../../text.ts";

/** `(a) => { left: a }`, whose braces are read as a body. */
export const objectWithoutBrackets: Rule = (fault, scene) => {
  const all = tokens(scene);
  return firstOf(all.entries(), ([index, open]) => {
    const [first, second] = all.slice(index + 1, index + 3);
    if (open.text !== "{" || all[index - 1]?.text !== "=>" || !first) return undefined;
    const looksLikeFields =
      first.text === "..." || (/^[\w$"]/.test(first.text) && [":", ","].includes(second?.text ?? ""));
    const close = looksLikeFields && closerOf(all, index);
    if (!close) return undefined;
    const edits = [insert(open.start, "("), insert(close.end, ")")];
    if (!(fault.kind === "syntax" ? readsPast(scene, fault, edits) : cures(scene, fault, edits)))
      return undefined;
    return {
      at: open,
      message: "A `{` straight after `=>` starts the body of the function, but you mean an object.",
      advice: "Put the object in round brackets: `=> ({ … })`.",
      fix: change(edits),
    };
  });
};
