import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { usage } from "../../call.ts";
import { replace, suffix, wrap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { reachInside } from "../../reach.ts";
import { change, type Explanation, firstOf, type Rule } from "../../rule.ts";
import { arityOf, casesOf, fits, signatureOf, tagsOf, typeOf } from "../../shapes.ts";
import { synonymsOf } from "../../synonyms.ts";
import { ancestors } from "../../tree.ts";
import { aFound, brief, capital, code, listed, nearest, quote } from "../../words.ts";

/** A comparison that can never be true: a tag without quotes, a misspelt one, or a whole value against a tag. */
export const neverEqual: Rule = (fault, scene) => {
  const { node } = fault;
  const clause = fault.code === 2678 ? ancestors(node).find(ts.isSwitchStatement) : undefined;
  const sides = clause
    ? [clause.expression, node]
    : [2367, 2839].includes(fault.code) && ts.isBinaryExpression(node)
      ? [node.left, node.right]
      : [];
  const [left, right] = sides[0] && ts.isLiteralExpression(sides[0]) ? sides.toReversed() : sides;
  if (!left || !right) return undefined;
  const [type, other] = [typeOf(scene, left), typeOf(scene, right)];
  const tried = (at: ts.Node, message: string, advice: string, edits?: readonly Edit[]): Explanation => ({
    at,
    message,
    advice,
    fix: edits && cures(scene, fault, edits) ? change(edits) : undefined,
  });
  if (fault.code === 2839)
    return tried(
      node,
      "`===` asks whether two objects are the very same one, and this one is new, so it is never true.",
      ts.isArrayLiteralExpression(right) && right.elements.length === 0
        ? `Test ${code(`${brief(left)}.length === 0`)}.`
        : "Compare their tags or their fields.",
    );

  const owner = ts.isPropertyAccessExpression(left)
    ? scene.checker.getSymbolAtLocation(left.expression)
    : undefined;
  const tags =
    owner && left.getText().endsWith(".tag") ? tagsOf(scene, scene.checker.getTypeOfSymbol(owner)) : [];
  const choices =
    tags.length > 0 ? tags : casesOf(type).flatMap((part) => (part.isStringLiteral() ? [part.value] : []));
  const quoted = (texts: readonly string[]): string =>
    listed(
      texts.map((text) => code(`"${text}"`)),
      "or",
    );
  const word = ts.isStringLiteral(right) ? right.text : right.getText();
  if (choices.includes(word) && !ts.isStringLiteral(right))
    return tried(
      right,
      `${capital(quote(left))} is a string, but ${quote(right)} without quotes is ${signatureOf(other) ? "a function" : "a whole value"}.`,
      `Put it in quotes: ${code(`${brief(left)} === "${word}"`)}.`,
      wrap(right, '"', '"'),
    );
  if (choices.includes(word))
    return tried(
      node,
      `By here ${quote(left)} cannot be ${quoted([word])}: an earlier test has dealt with that case.`,
      "Take this test out, or test the value that you meant.",
    );
  if (choices.length > 0 && ts.isStringLiteral(right)) {
    const [meant] = [...nearest(word, choices), ...synonymsOf(word).filter((text) => choices.includes(text))];
    return tried(
      right,
      `${capital(quote(left))} is never ${quoted([word])}. It is ${quoted(choices)}.`,
      meant ? `Write ${quoted([meant])}.` : "Test for one of those.",
      meant ? [replace(right, `"${meant}"`)] : undefined,
    );
  }

  const message = `${capital(quote(left))} is ${aFound(scene, type)} and ${quote(right)} is ${aFound(scene, other)}, so they are never equal.`;
  const own = tagsOf(scene, type);
  if (own.includes(word))
    return tried(
      left,
      message,
      `Compare its tag: ${code(clause ? `switch (${brief(left)}.tag)` : `${brief(left)}.tag ${ts.isBinaryExpression(node) ? node.operatorToken.getText() : "==="} "${word}"`)}.`,
      [...suffix(left, ".tag"), ...(ts.isStringLiteral(right) ? [] : wrap(right, '"', '"'))],
    );
  if (own.includes("EQ"))
    return tried(
      node,
      message,
      `Test its tag, which is ${quoted(own)}: ${code(`${brief(left)}.tag ${ts.isBinaryExpression(node) ? node.operatorToken.getText() : "==="} "EQ"`)}.`,
    );
  const reach = firstOf(
    [
      [left, type, other],
      [right, other, type],
    ] as const,
    ([side, outer, inner]) => {
      const signature = signatureOf(outer);
      if (signature)
        return {
          advice: `Call ${quote(side)} to get its result: ${usage(side, signature)}.`,
          edits: arityOf(signature) === 0 ? suffix(side, "()") : undefined,
        };
      return reachInside(scene, side, outer, (value) => fits(scene, inner, value));
    },
  );
  if (reach) return tried(node, message, reach.advice, reach.edits);
  return tried(
    node,
    message,
    own.length > 1
      ? `Test ${code(`${brief(left)}.tag`)}, which is ${quoted(own)}.`
      : "Compare two values of one type: convert one of them, or use the part of it that you mean.",
  );
};
