import ts from "typescript";
import { replace, wrap } from "../../edits.ts";
import { methodFor } from "../../phrase.ts";
import { change, onMismatch } from "../../rule.ts";
import { isIterable, isList, layerOf } from "../../shapes.ts";
import { brief, code } from "../../words.ts";

/** A lazy list or a Set where a list is needed, or a list where one of those is. */
export const otherContainer = onMismatch(({ node, needed, got, curedBy }, scene) => {
  const isOther = (type: ts.Type): boolean =>
    !isList(scene, type) && !!layerOf(scene, type) && isIterable(scene, type);
  if (isList(scene, needed) && isOther(got) && curedBy(wrap(node, "[...", "]"))) {
    return {
      advice: `Spread its items into a list: ${code(`[...${brief(node)}]`)}.`,
      fix: change(wrap(node, "[...", "]")),
    };
  }
  if (!isOther(needed) || !isList(scene, got)) return undefined;
  const isEmpty = ts.isArrayLiteralExpression(node) && node.elements.length === 0;
  const way = /Set$/.test(needed.symbol?.name ?? "")
    ? { text: "new Set", imports: [] }
    : methodFor(scene, needed, isEmpty ? "empty" : "from", node);
  const isWhole = way?.text.endsWith(".empty");
  const edits = way && [
    ...(isWhole ? [replace(node, way.text)] : wrap(node, `${way.text}(`, ")")),
    ...way.imports,
  ];
  if (!edits || !curedBy(edits)) return undefined;
  return {
    advice: `A plain list is another type. Write ${code(isWhole ? way.text : `${way.text}(${brief(node)})`)}.`,
    fix: change(edits),
  };
});
