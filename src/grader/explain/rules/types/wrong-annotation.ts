import ts from "typescript";
import { annotate } from "../../edits.ts";
import { clears, isUnknownName } from "../../fault.ts";
import { typePhrase } from "../../phrase.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { declarationAt } from "../../scope.ts";
import { typeOf } from "../../shapes.ts";
import { accessOf, ancestors, routineAround } from "../../tree.ts";
import { a, brief, capital, code, quote, withArticle } from "../../words.ts";

/** A local variable that is given the right value, and said to have the wrong type. */
export const wrongAnnotation: Rule = (fault, scene) => {
  if (fault.kind !== "type" || isUnknownName(fault)) return undefined;
  const named = [accessOf(fault.node)?.expression, fault.node].map(
    (node) => node && declarationAt(scene, node),
  );
  const declarations = [...named, ancestors(fault.node).find(ts.isVariableDeclaration)]
    .filter((node) => node !== undefined)
    .filter(ts.isVariableDeclaration);
  return firstOf(
    new Set(declarations.filter((node) => node.getSourceFile() === scene.source && routineAround(node))),
    (declaration) => {
      const { name, type, initializer } = declaration;
      if (
        !type ||
        !initializer ||
        ts.isArrayLiteralExpression(initializer) ||
        ts.isObjectLiteralExpression(initializer)
      )
        return undefined;
      const actual = scene.checker.getBaseTypeOfLiteralType(typeOf(scene, initializer));
      const { text, imports } = typePhrase(scene, actual, declaration);
      const edits = [...annotate(declaration, text), ...imports];
      if (/\b(any|unknown|never)\b/.test(text) || !clears(scene, fault, edits)) return undefined;
      return {
        at: type,
        message: `${capital(quote(name))} is declared as ${withArticle(brief(type))}, but it is made and used as ${a(scene, actual)}.`,
        advice: `Change its type to ${code(text)}.`,
        fix: change(edits),
      };
    },
  );
};
