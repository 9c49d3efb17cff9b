import ts from "typescript";
import { remove } from "../../edits.ts";
import { clears, isUnknownName, subjectOf } from "../../fault.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { ancestors } from "../../tree.ts";
import { quote } from "../../words.ts";

/** Types in angle brackets that are wrong, in a call that needs none. */
export const wrongTypeArguments: Rule = (fault, scene) => {
  if (fault.kind !== "type" || isUnknownName(fault) || fault.code === 2558) return undefined;
  const subject = subjectOf(fault);
  const calls = ancestors(subject)
    .filter(ts.isCallExpression)
    .filter(({ typeArguments }) => typeArguments);
  return firstOf(calls.slice(0, 2), (call) => {
    const at = { start: call.expression.end, end: call.arguments.pos - 1 };
    const edits = [remove(at.start, at.end)];
    if (!clears(scene, fault, edits)) return undefined;
    return {
      at,
      message: `The types in these angle brackets are not the ones that ${quote(call.expression)} is given here.`,
      advice: "Leave them out, and TypeScript will work them out.",
      fix: change(edits, "Take them out"),
    };
  });
};
