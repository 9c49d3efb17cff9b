import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { calleeName, isCallOf, isLambda, resultsOf, routineAround } from "../../tree.ts";
import { brief, code } from "../../words.ts";

const PURE = [
  "concat",
  "slice",
  "trim",
  "replace",
  "replaceAll",
  "toLowerCase",
  "toUpperCase",
  "toSorted",
  "toReversed",
  "filter",
  "append",
  "alt",
  "compose",
  "fmap",
];

/** `text.trim();` or `S.append(total, x);` as a statement, as if it changed something. */
export const resultDropped: Scan = (node) => {
  const call = ts.isExpressionStatement(node) ? node.expression : undefined;
  const routine = call && routineAround(node);
  if (
    !isCallOf(call, ...PURE) ||
    !ts.isPropertyAccessExpression(call.expression) ||
    !routine ||
    resultsOf(routine).length === 0 ||
    (call.arguments.some(isLambda) && calleeName(call)?.text === "fmap")
  )
    return undefined;
  return {
    at: call,
    message: `${code(call.expression.name.text)} changes nothing. It returns a new value, and this line throws that away.`,
    advice: `Keep the result, as in ${code(`${ts.isIdentifier(call.expression.expression) && !/^[A-Z]/.test(call.getText()) ? call.expression.expression.text : "result"} = ${brief(call)}`)}, or return it.`,
  };
};
