import ts from "typescript";
import { describeCount, onRefusedCall } from "../../call.ts";
import { insert, remove } from "../../edits.ts";
import { clears } from "../../fault.ts";
import { change } from "../../rule.ts";
import { is, itemsOf, parameterTypes } from "../../shapes.ts";
import { capital, quote } from "../../words.ts";

/** `choice(p, q)` for `choice([p, q])`, and `alt([p, q])` for `alt(p, q)`. */
export const listOrArguments = onRefusedCall((refused, scene) => {
  const { fault, call, args, signature, count } = refused;
  const [first, last] = [args[signature.parameters.length - 1], args.at(-1)];
  const needed = parameterTypes(scene, signature).at(-1);
  const takesList =
    needed &&
    (itemsOf(scene, needed) ??
      (needed.symbol?.name === "Iterable" || is(needed, ts.TypeFlags.TypeParameter)));
  if (count === "too many" && first && last && takesList) {
    const edits = [insert(first.getStart(), "["), insert(last.end, "]")];
    if (!clears(scene, fault, edits)) return undefined;
    return {
      at: { start: first.getStart(), end: last.end },
      message: describeCount(refused),
      advice: "Put these together in square brackets, so that they are one value: `[…, …]`.",
      fix: change(edits),
    };
  }
  if (!last || !ts.isArrayLiteralExpression(last) || count === "too many" || last.elements.length === 0)
    return undefined;
  const edits = [remove(last.getStart(), last.getStart() + 1), remove(last.end - 1, last.end)];
  if (last.elements.length < 2 || !clears(scene, fault, edits)) return undefined;
  return {
    at: last,
    message: `${capital(quote(call.expression))} takes these as separate arguments, not as a list.`,
    advice: "Leave the square brackets out.",
    fix: change(edits),
  };
});
