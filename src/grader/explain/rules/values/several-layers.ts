import ts from "typescript";
import { doBlockAt } from "../../do-block.ts";
import { methodFor } from "../../phrase.ts";
import { onMismatch } from "../../rule.ts";
import { fits, isAction, layerOf, sameLayer, typeOf } from "../../shapes.ts";
import { isCallOf, passedTo } from "../../tree.ts";
import { brief, code } from "../../words.ts";

/** Two actions, or two Validations, used side by side as if they were their results. */
export const severalLayers = onMismatch(({ node, needed, got }, scene) => {
  const layer = layerOf(scene, got);
  const holder =
    ts.isPropertyAssignment(node.parent) || ts.isShorthandPropertyAssignment(node.parent)
      ? node.parent.parent
      : node.parent;
  const parts = ts.isCallExpression(holder)
    ? holder.arguments
    : ts.isArrayLiteralExpression(holder)
      ? holder.elements
      : ts.isObjectLiteralExpression(holder)
        ? holder.properties.flatMap((field) =>
            ts.isPropertyAssignment(field)
              ? [field.initializer]
              : ts.isShorthandPropertyAssignment(field)
                ? [field.name]
                : [],
          )
        : [];
  const layered = [...parts].filter(
    (part) =>
      sameLayer(scene, typeOf(scene, part), got) &&
      !(
        ts.isCallExpression(holder) && sameLayer(scene, got, scene.checker.getContextualType(part) ?? needed)
      ),
  );
  // A Maybe or an Either is more plainly taken apart by its tag.
  const isCombined = isAction(scene, got) || layer?.symbol?.name === "Validation";
  const lift =
    layer && isCombined && layered.length === 2 && fits(scene, layer.inner, needed) && !doBlockAt(node)
      ? methodFor(scene, got, "liftA2", node)
      : undefined;
  if (!lift) return undefined;
  const step = ts.isCallExpression(holder) && parts.length === 2 ? brief(holder.expression) : "(a, b) => …";
  const wrapper = passedTo(holder);
  const instead = isCallOf(wrapper, "pure", "Success")
    ? `, in place of the whole ${code(`${brief(wrapper.expression)}(…)`)}`
    : "";
  return {
    advice: `Both values are inside a layer. To combine what is in them, write ${code(`${lift.text}(${[step, ...layered.map(brief)].join(", ")})`)}${instead}.`,
  };
});
