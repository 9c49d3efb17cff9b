import ts from "typescript";
import { insert } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { sameLayer, typeOf } from "../../shapes.ts";
import { isCallOf, resultsOf, routineAround } from "../../tree.ts";

/** `if (bad) Left("…");`, where the function then carries on. */
export const resultNotReturned: Scan = (node, scene) => {
  const value =
    ts.isExpressionStatement(node) &&
    isCallOf(node.expression, "Left", "Right", "Just", "Failure", "Success", "fail", "pure")
      ? node.expression
      : undefined;
  const routine = value && routineAround(node);
  if (
    !value ||
    !routine ||
    routine.asteriskToken ||
    !resultsOf(routine).some((result) => sameLayer(scene, typeOf(scene, result), typeOf(scene, value)))
  )
    return undefined;
  return {
    at: value,
    message: "This makes a result and throws it away, and the function carries on.",
    advice: "Put `return` before it.",
    fix: change([insert(node.getStart(), "return ")], "Add return"),
  };
};
