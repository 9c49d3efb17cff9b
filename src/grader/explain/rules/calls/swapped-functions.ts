import ts from "typescript";
import { swap } from "../../edits.ts";
import { clears, subjectOf } from "../../fault.ts";
import { MISMATCH_CODES } from "../../mismatch.ts";
import { isNarrowable } from "../../reach.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { ancestors, calleeName, contains, descendants } from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

const headOf = ({ expression }: ts.CallExpression): ts.Expression =>
  ts.isCallExpression(expression) ? headOf(expression) : expression;

/** `fa(f(r))` for `f(fa(r))`, and `G.fmap(… F.fmap …)` with the layers the wrong way round. */
export const swappedFunctions: Rule = (fault, scene) => {
  if (!MISMATCH_CODES.includes(fault.code)) return undefined;
  const subject = subjectOf(fault);
  const calls = [...ancestors(subject), ...descendants(subject).slice(1, 12)].filter(ts.isCallExpression);
  const pairs = calls.flatMap((outer) =>
    calls
      .filter((inner) => inner !== outer && outer.arguments.some((argument) => contains(argument, inner)))
      .map((inner) => [outer, inner] as const),
  );
  return firstOf(pairs.slice(0, 4), ([outer, inner]) => {
    const [first, second] = [headOf(outer), headOf(inner)];
    const isPlain =
      isNarrowable(first) &&
      isNarrowable(second) &&
      calleeName(outer)?.text !== calleeName(inner)?.text &&
      first === outer.expression &&
      second === inner.expression &&
      outer.arguments.length === 1 &&
      outer.arguments[0] === inner &&
      inner.arguments.length === 1;
    const isLayered =
      ts.isPropertyAccessExpression(first) &&
      ts.isPropertyAccessExpression(second) &&
      first.name.text === second.name.text;
    if (
      !(isPlain || isLayered) ||
      first.getText() === second.getText() ||
      !clears(scene, fault, swap(first, second))
    )
      return undefined;
    return {
      at: isPlain ? outer : first,
      message: isPlain
        ? `${quote(first)} and ${quote(second)} are applied in the wrong order.`
        : `The outer layer needs ${quote(second)}, and the inner one ${quote(first)}.`,
      advice: isPlain
        ? `The inner call happens first, so write ${code(`${brief(second)}(${brief(first)}(${inner.arguments.map(brief).join()}))`)}.`
        : "Swap the two dictionaries.",
      fix: change(swap(first, second), "Swap them"),
    };
  });
};
