import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { annotate } from "../../edits.ts";
import { clears } from "../../fault.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { type Phrase, typePhrase } from "../../phrase.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { declarationAt } from "../../scope.ts";
import { isVague, typeOf } from "../../shapes.ts";
import { bare, descendants, isCallOf, passedTo, routineAround } from "../../tree.ts";
import { code, quote, typeText, withArticle } from "../../words.ts";

/** A variable whose type was guessed from its first value: `[]`, `Nothing`, a pair taken for a list, a tag for a string. */
export const variableNeedsType: Rule = (fault, scene) => {
  const declarationOfName = (name: ts.Node): ts.VariableDeclaration[] => {
    const declaration = declarationAt(scene, name);
    return declaration &&
      ts.isVariableDeclaration(declaration) &&
      (!declaration.type || (routineAround(declaration) && declaration.initializer?.getText() === "[]")) &&
      declaration.getSourceFile() === scene.source
      ? [declaration]
      : [];
  };
  const isUntyped = [7034, 7005].includes(fault.code);
  const mismatches = mismatchesOf(scene, fault);
  const names = [
    fault.node,
    ...mismatches.flatMap(({ node }) => [
      node,
      ...(passedTo(node) ? descendants(passedTo(node)?.expression ?? node) : []),
    ]),
  ];
  return firstOf(new Set(names.filter(ts.isIdentifier).flatMap(declarationOfName)), (declaration) => {
    const { initializer, name } = declaration;
    const first = initializer && bare(initializer);
    const guessed = typeText(scene, typeOf(scene, name));
    const isLiteral =
      first &&
      (ts.isArrayLiteralExpression(first) ||
        ts.isObjectLiteralExpression(first) ||
        ts.isStringLiteral(first) ||
        ts.isConditionalExpression(first) ||
        ts.isNewExpression(first));
    if (
      !isUntyped &&
      !isLiteral &&
      !/\b(never|unknown)\b/.test(guessed) &&
      fault.node.getText() !== name.getText()
    )
      return undefined;
    const uses = descendants(routineAround(declaration) ?? scene.source)
      .filter(ts.isIdentifier)
      .filter((use) => use !== name && use.text === name.getText());
    const wanted = uses.flatMap((use) => scene.checker.getContextualType(use) ?? []);
    const pushed = uses
      .flatMap((use) =>
        isCallOf(use.parent.parent, "push", "unshift") ? [...use.parent.parent.arguments] : [],
      )
      .map((item) => scene.checker.getBaseTypeOfLiteralType(typeOf(scene, item)));
    const phrase = (type: ts.Type): Phrase => typePhrase(scene, type, name);
    const candidates = [...wanted, ...mismatches.flatMap(({ needed, got }) => [needed, got])]
      .filter((type) => !isVague(type))
      .map(phrase);
    const lists = pushed
      .filter((type) => !isVague(type))
      .map(phrase)
      .map((item) => ({
        ...item,
        text: /^[\w.]+(<.*>)?$/.test(item.text) ? `${item.text}[]` : `(${item.text})[]`,
      }));
    const all = [
      ...(pushed.length > 0
        ? candidates.map((found) => ({ ...found, text: found.text.replace(/^readonly /, "") }))
        : []),
      ...candidates,
      ...lists,
    ].filter(({ text }) => !/\b(never|unknown|any)\b|…/.test(text));
    const editsFor = ({ text, imports }: Phrase): Edit[] => [...annotate(declaration, text), ...imports];
    const sure = all.slice(0, 6).find((candidate) => clears(scene, fault, editsFor(candidate)));
    if (!sure && !isUntyped) return undefined;
    const keyword = declaration.parent.getFirstToken()?.getText() ?? "const";
    return {
      at: name,
      message: isUntyped
        ? `TypeScript cannot tell what ${quote(name)} is meant to hold.`
        : declaration.type
          ? `${quote(name)} is declared as ${withArticle(guessed)}, which is not what you put in it.`
          : `From its first value, TypeScript takes ${quote(name)} to be ${withArticle(guessed)}, which is not the type that it needs later.`,
      advice: `Say what it is: ${code(`${keyword} ${name.getText()}: ${sure?.text ?? "Item[]"} = …`)}${sure ? "" : ", with the type of its items"}.`,
      fix: sure && change(editsFor(sure), "Add the type"),
    };
  });
};
