import ts from "typescript";
import { replace } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";

/** `if (a = b)`. */
export const assignmentInTest: Scan = (node) => {
  const test = ts.isIfStatement(node) ? node.expression : undefined;
  if (!test || !ts.isBinaryExpression(test) || test.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
    return undefined;
  return {
    at: test.operatorToken,
    message: "A single `=` assigns a value. It does not compare.",
    advice: "Write `===`.",
    fix: change([replace(test.operatorToken, "===")]),
  };
};
