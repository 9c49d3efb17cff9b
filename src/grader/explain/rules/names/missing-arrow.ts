import ts from "typescript";
import { wrap } from "../../edits.ts";
import { cures, faultsOf, isUnknownName } from "../../fault.ts";
import { needs } from "../../role.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { signatureOf, typeOf } from "../../shapes.ts";
import { ancestors, calledBy, contains, isLambda, passedTo, whole } from "../../tree.ts";
import { brief, code } from "../../words.ts";

/** `items.map(f(x))`, where `x` was meant to be the parameter of a function. */
export const missingArrow: Rule = (fault, scene) => {
  const name = fault.node.getText();
  if (!isUnknownName(fault) || !/^[a-z]/.test(name) || calledBy(fault.node)) return undefined;
  const places = ancestors(fault.node)
    .slice(1, 8)
    .filter(ts.isExpression)
    .filter((node) => !isLambda(node) && passedTo(node) && whole(node) === node);
  return firstOf(
    places.filter((node) => signatureOf(scene.checker.getContextualType(node) ?? typeOf(scene, node))),
    (node) => {
      const unknown = faultsOf(scene).filter((other) => isUnknownName(other) && contains(node, other.node));
      const parameters = [...new Set(unknown.map((other) => other.node.getText()))].join(", ");
      const edits = wrap(
        node,
        `(${parameters}) => ${ts.isObjectLiteralExpression(node) ? "(" : ""}`,
        ts.isObjectLiteralExpression(node) ? ")" : "",
      );
      if (!cures(scene, fault, edits)) return undefined;
      return {
        at: node,
        message: `${needs(node, "a function")}, but this is only its body, so nothing is called ${code(name)}.`,
        advice: `Start it with its parameters: ${code(`(${parameters}) => ${brief(node)}`)}.`,
        fix: change(edits),
      };
    },
  );
};
