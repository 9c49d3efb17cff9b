import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { typeOf } from "../../shapes.ts";
import { brief, capital, code, quote, withArticle } from "../../words.ts";

/** `{ ...map }`, which copies none of its entries. */
export const spreadCollection: Scan = (node, scene) => {
  const kind = ts.isSpreadAssignment(node)
    ? /^(?:Readonly)?(Map|Set)$/.exec(typeOf(scene, node.expression).symbol?.name ?? "")?.[1]
    : undefined;
  if (!kind || !ts.isSpreadAssignment(node)) return undefined;
  return {
    at: node,
    message: `${capital(quote(node.expression))} is ${withArticle(kind)}, and spreading one into an object copies none of its entries.`,
    advice: `Copy it with ${code(`new ${kind}(${brief(node.expression)})`)}, and change the copy with ${kind === "Map" ? "`set`" : "`add`"} or ${code("delete")}.`,
  };
};
