import ts from "typescript";
import { swap } from "../../edits.ts";
import { clears, subjectOf } from "../../fault.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { isDictionary, typeOf } from "../../shapes.ts";
import { ancestors } from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

/** `V.traverse(List)` for `List.traverse(V)`. */
export const swappedDictionaries: Rule = (fault, scene) =>
  firstOf(ancestors(subjectOf(fault)).filter(ts.isCallExpression).slice(0, 2), ({ expression: head }) => {
    const [passed] = ts.isCallExpression(head) ? head.arguments : [];
    const method =
      ts.isCallExpression(head) && ts.isPropertyAccessExpression(head.expression)
        ? head.expression
        : undefined;
    if (
      !passed ||
      !method ||
      !isDictionary(scene, typeOf(scene, passed)) ||
      !clears(scene, fault, swap(method.expression, passed))
    )
      return undefined;
    return {
      at: head,
      message: `The two dictionaries are the wrong way round. ${quote(method.name)} belongs to that of the container, and is given the other.`,
      advice: `Write ${code(`${brief(passed)}.${method.name.text}(${brief(method.expression)})`)}.`,
      fix: change(swap(method.expression, passed), "Swap them"),
    };
  });
