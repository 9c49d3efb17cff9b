import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { fits, typeOf } from "../../shapes.ts";
import { isCallOf, passedTo, resultsOf, routineAround } from "../../tree.ts";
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
export const resultDropped: Scan = (node, scene) => {
  if (!isCallOf(node, ...PURE) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const routine = routineAround(node);
  const isInLoop = routine && isCallOf(passedTo(routine), "forEach");
  const isDropped = ts.isExpressionStatement(node.parent)
    ? routine && (isInLoop || resultsOf(routine).length > 0)
    : isInLoop && routine.body === node;
  if (!isDropped) return undefined;
  const isVariable = (part: ts.Node): boolean =>
    ts.isIdentifier(part) && fits(scene, typeOf(scene, node), typeOf(scene, part));
  const variable = [node.expression.expression, ...node.arguments].find(isVariable)?.getText() ?? "result";
  return {
    at: node,
    message: `${code(node.expression.name.text)} changes nothing. It returns a new value, and this line throws that away.`,
    advice: `Keep the result, as in ${code(`${variable} = ${brief(node)}`)}${new RegExp(`\\bconst ${variable}\\b`).test(scene.code) ? `, and declare ${code(variable)} with ${code("let")}` : ""}.`,
  };
};
