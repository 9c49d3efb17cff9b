import ts from "typescript";
import type { Rule } from "../../rule.ts";
import { descendants } from "../../tree.ts";
import { code, typeText } from "../../words.ts";

/** An export that compiles only because `any` or `Function` is in its type. */
export const tooLoose: Rule = (fault, scene) => {
  const { asked, node } = fault;
  if (!asked?.isLoose) return undefined;
  const isLoose = (part: ts.Node): boolean =>
    part.kind === ts.SyntaxKind.AnyKeyword || (ts.isTypeReferenceNode(part) && part.getText() === "Function");
  const word = descendants(node.parent).find(isLoose) ?? descendants(scene.source).find(isLoose);
  return {
    at: word ?? node,
    message: `The type of ${code(asked.name)} is too loose: ${code(word?.getText() ?? "any")} turns checking off.`,
    advice: `Write the real types. The exercise asks for ${code(typeText(scene, asked.wanted))}.`,
  };
};
