import type ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { describeCount, onRefusedCall, usage } from "../../call.ts";
import { cures } from "../../fault.ts";
import { change } from "../../rule.ts";
import { arityOf } from "../../shapes.ts";
import { calledBy } from "../../tree.ts";

/** `fmap(f)(fa)` for `fmap(f, fa)`. */
export const oneAtATime = onRefusedCall((refused, scene) => {
  const { fault, call, args, signature, count } = refused;
  if (count !== "too few" || args.length === 0 || !calledBy(call)) return undefined;
  const calls = [call];
  const given = (): ts.Expression[] => calls.flatMap((part) => [...part.arguments]);
  for (let next = calledBy(call); next && given().length < arityOf(signature); next = calledBy(next))
    calls.push(next);
  const last = calls.at(-1) ?? call;
  const texts = given().map((argument) => argument.getText());
  const editsFor = (order: string[]): Edit[] => [
    { start: call.arguments.pos, end: last.end, text: `${order.join(", ")})` },
  ];
  const edits = [texts, texts.toReversed()].map(editsFor).find((attempt) => cures(scene, fault, attempt));
  return {
    at: last,
    message: describeCount(refused),
    advice: `Give them together, in one call: ${usage(call.expression, signature)}.`,
    fix: edits && change(edits),
  };
});
