import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { isCallOf, passedTo, routineAround } from "../../tree.ts";
import { brief, code } from "../../words.ts";

/** A value returned from the function given to `forEach`, which throws it away. */
export const returnInForEach: Scan = (node) => {
  const routine = ts.isReturnStatement(node) && node.expression ? routineAround(node) : undefined;
  const call = routine && passedTo(routine);
  if (!routine || !isCallOf(call, "forEach") || !ts.isPropertyAccessExpression(call.expression))
    return undefined;
  const [item] = routine.parameters;
  return {
    at: node,
    message:
      "This `return` leaves only the function given to `forEach`, which ignores the value and carries on.",
    advice: `Use a loop, where ${code("return")} leaves your own function: ${code(`for (const ${item ? brief(item.name) : "item"} of ${brief(call.expression.expression)}) { … }`)}.`,
  };
};
