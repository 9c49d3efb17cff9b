import type { Edit } from "../../../types/type-problem.ts";
import { onRefusedCall, parameterNames } from "../../call.ts";
import { replace } from "../../edits.ts";
import { clears } from "../../fault.ts";
import { change } from "../../rule.ts";
import { signatureOf, typeOf } from "../../shapes.ts";
import { calleeName, isLambda } from "../../tree.ts";
import { a, brief, code, ordinal, quote } from "../../words.ts";

const ORDERS: Readonly<Record<number, readonly (readonly number[])[]>> = {
  2: [[1, 0]],
  3: [
    [1, 0, 2],
    [2, 0, 1],
    [1, 2, 0],
    [0, 2, 1],
    [2, 1, 0],
  ],
  4: [
    [3, 0, 1, 2],
    [1, 2, 3, 0],
    [0, 2, 1, 3],
    [1, 0, 2, 3],
  ],
};

/** The right arguments in the wrong order. */
export const swappedArguments = onRefusedCall(({ fault, call, args, signature, count }, scene) => {
  if (count !== "right") return undefined;
  const editsFor = (order: readonly number[]): Edit[] =>
    args.flatMap((argument, index) =>
      order[index] === index ? [] : [replace(argument, args[order[index] ?? index]?.getText() ?? "")],
    );
  // The order of two actions is the order of their effects, which the types cannot vouch for.
  const isLifted = /^liftA/.test(calleeName(call)?.text ?? "");
  const keepsEffects = (order: readonly number[]): boolean =>
    !isLifted || order.slice(1).every((from, index, rest) => from > (rest[index - 1] ?? -1));
  const order = ORDERS[args.length]
    ?.filter(keepsEffects)
    .find((attempt) => clears(scene, fault, editsFor(attempt)));
  if (!order) return undefined;

  const placed = order.flatMap((from) => args[from] ?? []);
  const moved = placed.findIndex((argument, index) => argument !== args[index]);
  const argument = placed[moved] ?? call;
  const type = typeOf(scene, argument);
  const isOnlyFunction =
    signatureOf(type) && placed.filter((other) => signatureOf(typeOf(scene, other))).length === 1;
  const what = isOnlyFunction ? "the function" : brief(argument) === "…" ? a(scene, type) : quote(argument);
  return {
    at: { start: call.arguments[0]?.getStart() ?? call.pos, end: args.at(-1)?.end ?? call.end },
    message: `The arguments of ${quote(call.expression)} are in the wrong order: it takes ${what} ${ordinal(moved)}.`,
    advice: `Write ${code(`${brief(call.expression)}(${placed.map((other, index) => (brief(other) === "…" ? (isLambda(other) ? "(…) => …" : parameterNames(signature)[index]) : brief(other))).join(", ")})`)}.`,
    fix: change(editsFor(order), args.length === 2 ? "Swap them" : "Reorder them"),
  };
});
