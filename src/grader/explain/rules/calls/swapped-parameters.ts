import ts from "typescript";
import { swap } from "../../edits.ts";
import { clears, isUnknownName, subjectOf } from "../../fault.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import type { Scene } from "../../scene.ts";
import { parameterTypes, signatureOf, typeOf } from "../../shapes.ts";
import { accessOf, ancestors, descendants, isLambda, type Lambda, passedTo } from "../../tree.ts";
import { aFound, brief, capital, code, quote } from "../../words.ts";

/** `(acc, item) =>` where the item comes first, or `[rest, a]` for `[a, rest]`. */
export const swappedParameters: Rule = (fault, scene) => {
  if (fault.kind !== "type" || isUnknownName(fault)) return undefined;
  const subject = subjectOf(fault);
  const mentioned = descendants(accessOf(subject) ?? subject)
    .filter(ts.isIdentifier)
    .flatMap((name) => scene.checker.getSymbolAtLocation(name)?.valueDeclaration ?? []);
  const owners = [
    ...new Set([
      ...mentioned.map(({ parent }) => parent),
      ...ancestors(subject).filter(isLambda).slice(0, 1),
    ]),
  ];
  return firstOf(owners.filter((owner) => owner.getSourceFile() === scene.source).slice(0, 3), (owner) => {
    const isCallback =
      isLambda(owner) && (passedTo(owner) !== undefined || ts.isPropertyAssignment(owner.parent));
    const [first, second, third] = isCallback
      ? owner.parameters
      : ts.isArrayBindingPattern(owner)
        ? owner.elements
        : [];
    if (!first || !second || third || !clears(scene, fault, swap(first, second))) return undefined;
    const call = isCallback ? passedTo(owner) : undefined;
    const pair = `${brief(second)}, ${brief(first)}`;
    return {
      at: { start: first.getStart(), end: second.end },
      message: isCallback
        ? `${call ? capital(quote(call.expression)) : "The caller"} passes these two in the other order: ${quote(first)} is given ${aFound(scene, parameterGiven(scene, owner) ?? typeOf(scene, first))}.`
        : `This pair comes in the other order: its first item is ${aFound(scene, typeOf(scene, first))}.`,
      advice: `Swap the names: ${code(isCallback ? `(${pair})` : `[${pair}]`)}.`,
      fix: change(swap(first, second), "Swap them"),
    };
  });
};

function parameterGiven(scene: Scene, lambda: Lambda): ts.Type | undefined {
  const needed = scene.checker.getContextualType(lambda);
  const signature = needed && signatureOf(needed);
  return signature && parameterTypes(scene, signature)[0];
}
