import ts from "typescript";
import { replace } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { fieldOf, typeOf } from "../../shapes.ts";
import { a, brief, code } from "../../words.ts";

/** `x in text` or `x in list`, which in JavaScript asks about keys. */
export const inForItems: Scan = (node, scene) => {
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.InKeyword) return undefined;
  const type = typeOf(scene, node.right);
  const method = ["includes", "has"].find((name) => !type.isUnion() && fieldOf(scene, type, name));
  return method === undefined
    ? undefined
    : {
        at: node,
        message: `${code("in")} asks whether an object has a field of that name. It does not look through ${a(scene, type)}.`,
        advice: `Write ${code(`${brief(node.right)}.${method}(${brief(node.left)})`)}.`,
        fix: ts.isLeftHandSideExpression(node.right)
          ? change([replace(node, `${node.right.getText()}.${method}(${node.left.getText()})`)])
          : undefined,
      };
};
