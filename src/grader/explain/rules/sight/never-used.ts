import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { declarationAt } from "../../scope.ts";
import { isDictionary, signatureOf, typeOf } from "../../shapes.ts";
import { descendants, routineAround } from "../../tree.ts";
import { quote } from "../../words.ts";

/** A value that is taken apart, or a function or a dictionary that is passed in, and then left out of the result. */
export const neverUsed: Scan = (node, scene) => {
  const isPart =
    ts.isBindingElement(node) &&
    ts.isArrayBindingPattern(node.parent) &&
    !node.parent.elements.some((item) => ts.isBindingElement(item) && item.dotDotDotToken);
  if (
    !(isPart || ts.isParameter(node) || ts.isVariableDeclaration(node)) ||
    !ts.isIdentifier(node.name) ||
    node.name.text.startsWith("_")
  )
    return undefined;
  const { name } = node;
  const routine = routineAround(node);
  if (!routine || (ts.isParameter(node) && (node.parent !== routine || !node.type))) return undefined;
  if (
    descendants(routine).some(
      (use) => ts.isIdentifier(use) && use !== name && declarationAt(scene, use) === node,
    )
  )
    return undefined;
  const type = typeOf(scene, name);
  const use = isDictionary(scene, type)
    ? "Find the step that should use one of its methods."
    : signatureOf(type)
      ? "Find the place where it should be called or passed on."
      : "Find the place that should use it: another value may be standing there.";
  return {
    at: name,
    message: `${quote(name)} is never used, so it has no effect on the result.`,
    advice: use,
  };
};
