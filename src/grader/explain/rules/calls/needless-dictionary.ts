import { onRefusedCall, usage } from "../../call.ts";
import { remove } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { change } from "../../rule.ts";
import { isDictionary, parameterTypes, typeOf } from "../../shapes.ts";
import { calledBy } from "../../tree.ts";
import { capital, quote } from "../../words.ts";

/** `P.many(P.Parser)(p)`, where the function already knows its instance. */
export const needlessDictionary = onRefusedCall(({ fault, call, args, signature }, scene) => {
  const [first, second] = args;
  const [needed] = parameterTypes(scene, signature);
  if (!first || !needed || isDictionary(scene, needed) || !isDictionary(scene, typeOf(scene, first)))
    return undefined;
  const next = calledBy(call);
  const edits = second
    ? [remove(first.getStart(), second.getStart())]
    : next && [remove(call.expression.end, call.end)];
  if (!edits || !cures(scene, fault, edits)) return undefined;
  return {
    at: first,
    message: `${capital(quote(call.expression))} does not take a dictionary.`,
    advice: `Leave ${quote(first)} out: ${usage(call.expression, signature)}.`,
    fix: change(edits),
  };
});
