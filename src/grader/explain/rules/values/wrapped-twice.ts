import ts from "typescript";
import { unwrap } from "../../edits.ts";
import { change, onMismatch } from "../../rule.ts";
import { fits, isVague, layerOf, sameLayer, typeOf } from "../../shapes.ts";
import { isCallOf, passedTo } from "../../tree.ts";
import { aFound, quote } from "../../words.ts";

const WRAPPERS = ["Just", "Right", "Success", "pure", "Leaf", "Identity", "lift", "arr"];

/** `Just(x)`, `pure(x)` or `[x]` where `x` already is what is needed. */
export const wrappedTwice = onMismatch(({ node, needed, got, curedBy, clearedBy }, scene) => {
  const call = passedTo(node);
  if (
    call?.arguments.length === 1 &&
    ts.isIdentifier(node) &&
    fits(scene, got, typeOf(scene, call)) &&
    !isVague(typeOf(scene, call)) &&
    !layerOf(scene, got) &&
    curedBy(unwrap(call, node))
  ) {
    return {
      advice: `It is already what ${quote(call.expression)} would give, so use ${quote(node)} as it is.`,
      fix: change(unwrap(call, node)),
    };
  }
  const [inner, other] =
    isCallOf(node, ...WRAPPERS) || (isCallOf(node, "string", "char") && passedTo(node))
      ? node.arguments
      : ts.isArrayLiteralExpression(node)
        ? node.elements
        : [];
  if (!inner || other || ts.isSpreadElement(inner)) return undefined;
  const type = typeOf(scene, inner);
  if (!(fits(scene, type, needed) || sameLayer(scene, type, needed)) || !clearedBy(unwrap(node, inner)))
    return undefined;
  const wrapper = ts.isCallExpression(node) ? quote(node.expression) : "the square brackets";
  return {
    advice: `That is a layer too many: ${quote(inner)} is already ${aFound(scene, type)}. Leave ${wrapper} out.`,
    fix: change(unwrap(node, inner)),
  };
});
