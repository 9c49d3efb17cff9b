import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { usage } from "../../call.ts";
import { suffix, unwrap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { onlyByPassing, partsOf } from "../../fits.ts";
import { methodFor } from "../../phrase.ts";
import { reachInside } from "../../reach.ts";
import { change, type Explanation, type Rule } from "../../rule.ts";
import { arityOf, casesOf, is, isNothingAtAll, itemsOf, signatureOf, tagsOf, typeOf } from "../../shapes.ts";
import { aFound, brief, capital, code, listed, quote } from "../../words.ts";

/** A spread, a loop, an index or a `[a, b] =` on something that is not a list. */
export const notAList: Rule = (fault, scene) => {
  if (![2488, 2461, 7052, 7053, 2698].includes(fault.code)) return undefined;
  const { node: marked } = fault;
  const pattern = ts.isArrayBindingPattern(marked) ? marked : undefined;
  const node =
    (pattern && (pattern.parent.initializer ?? pattern)) ??
    (ts.isElementAccessExpression(marked) && fault.code >= 7052
      ? marked.expression
      : ts.isSpreadAssignment(marked)
        ? marked.expression
        : marked);
  const type = typeOf(scene, node);
  const subject = node === pattern ? "The value that this takes apart" : capital(quote(node));
  const message = `${subject} is ${aFound(scene, type)}, not ${fault.code === 2698 ? "an object" : pattern ? "a pair or a list" : "a list"}.`;
  const found = (advice: string, edits?: readonly Edit[]): Explanation => ({
    at: node,
    message,
    advice,
    fix: edits && cures(scene, fault, edits) ? change(edits) : undefined,
  });
  const holdsItems = (inner: ts.Type): boolean => itemsOf(scene, inner) !== undefined;
  if (casesOf(type).some(isNothingAtAll) && casesOf(type).some(holdsItems))
    return found("It may be `undefined`. Test for that first, or give a default with `?? []`.");
  if (/Map$/.test(type.symbol?.name ?? ""))
    return found(
      `A ${code("Map")} has methods for that: ${code("get(key)")}, and on a copy ${code("set")} and ${code("delete")}.`,
    );
  const signature = signatureOf(type);
  if (signature)
    return found(
      `Call it to get its result: ${usage(node, signature)}.`,
      arityOf(signature) === 0 ? suffix(node, "()") : undefined,
    );
  const reach = node === pattern ? undefined : reachInside(scene, node, type, holdsItems);
  if (reach) return found(reach.advice, reach.edits);
  const toList = node === pattern ? undefined : methodFor(scene, type, "toList", node);
  if (toList && !pattern && tagsOf(scene, type).length < 2)
    return found(`Get its items with ${code(`${toList.text}(${brief(node)})`)}.`);
  if (ts.isSpreadElement(node.parent) && cures(scene, fault, unwrap(node.parent, node)))
    return found("It is one item, so leave the `...` off.", unwrap(node.parent, node));
  const parts = node === pattern ? [] : partsOf(scene, { text: brief(node), type });
  const lists = parts.filter((part) => holdsItems(part.type));
  if (pattern && (node === pattern || lists.length === 0))
    return found(
      tagsOf(scene, type).length > 1
        ? "Give it one name, test its `tag`, and then take apart what is inside it."
        : "Give it one name in place of the square brackets, or use braces to take an object's fields.",
    );
  if (parts.length > 0)
    return found(
      `Use the field that you mean: ${listed(
        (lists.length > 0 ? lists : parts).slice(0, 4).map(({ text }) => code(text)),
        "or",
      )}.`,
    );
  return found(
    is(type, ts.TypeFlags.TypeParameter | ts.TypeFlags.Conditional)
      ? onlyByPassing(scene, node, type)
      : "Put a list here. To repeat something a number of times, use `for (let i = 0; i < n; i++)`.",
  );
};
