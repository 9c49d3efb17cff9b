import ts from "typescript";
import { insert } from "../../edits.ts";
import { isUnknownName } from "../../fault.ts";
import { change, type Rule } from "../../rule.ts";
import { fieldOf, typeOf } from "../../shapes.ts";
import { ancestors, contains, descendants, lineOf, routineAround } from "../../tree.ts";
import { brief, code } from "../../words.ts";

/** A name that the code does declare, but in a function or a block that has ended. */
export const outOfScope: Rule = (fault, scene) => {
  if (!isUnknownName(fault)) return undefined;
  const name = fault.node.getText();
  const statement = ancestors(fault.node).at(-2) ?? scene.source;
  const declared = descendants(statement).findLast(
    (node) =>
      (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) &&
      node.name.getText() === name &&
      node.pos < fault.start &&
      !ancestors(node).some(ts.isTypeNode),
  );
  const pattern = routineAround(fault.node)
    ?.parameters.map((parameter) => parameter.name)
    .filter(ts.isObjectBindingPattern)
    .find((part) => fieldOf(scene, typeOf(scene, part), name));
  const last = pattern?.elements.at(-1);
  if (pattern && last) {
    return {
      message: `${code(name)} is a field of the argument, but it is not taken out of it.`,
      advice: `Add it to the pattern: ${code(`{ ${[...pattern.elements.map(brief), name].join(", ")} }`)}.`,
      fix: change([insert(last.end, `, ${name}`)]),
    };
  }
  // The parameter of some other field's function has nothing to do with this one.
  const field =
    declared &&
    ancestors(declared).find((node) => ts.isPropertyAssignment(node) || ts.isMethodDeclaration(node));
  if (!declared || (field && !contains(field, fault.node))) return undefined;
  const isParameter =
    ancestors(declared).find((node) => ts.isParameter(node) || ts.isVariableDeclaration(node))?.kind ===
    ts.SyntaxKind.Parameter;
  return {
    message: `${code(name)} exists only inside the ${isParameter ? "function" : "block"} on line ${lineOf(declared)}, and this is outside it.`,
    advice: isParameter
      ? `Move the code that needs ${code(name)} into that function, so that the one is nested in the other.`
      : `Declare ${code(name)} before that block, or move this code into it.`,
  };
};
