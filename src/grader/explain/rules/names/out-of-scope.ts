import ts from "typescript";
import { isUnknownName } from "../../fault.ts";
import type { Rule } from "../../rule.ts";
import { ancestors, descendants, lineOf } from "../../tree.ts";
import { code } from "../../words.ts";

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
  if (!declared) return undefined;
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
