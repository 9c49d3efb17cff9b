import ts from "typescript";
import { replace } from "../../edits.ts";
import { libraryValue } from "../../phrase.ts";
import { change, onMismatch } from "../../rule.ts";
import { isAll, tagsOf } from "../../shapes.ts";
import { brief, code } from "../../words.ts";

/** A number, a boolean or a string where `LT`, `EQ` or `GT` is needed, or the other way about. */
export const needsOrdering = onMismatch(({ node, needed, got, curedBy }, scene) => {
  if (tagsOf(scene, got).includes("LT") && isAll(needed, ts.TypeFlags.NumberLike)) {
    return {
      advice:
        "JavaScript's `sort` wants a number. Use the library's `sortBy(compare, items)`, which takes an `Ordering`.",
    };
  }
  if (tagsOf(scene, got).includes("LT") && isAll(needed, ts.TypeFlags.BooleanLike))
    return { advice: `Test its tag, as in ${code(`${brief(node)}.tag === "LT"`)}.` };
  if (
    !tagsOf(scene, needed).includes("LT") ||
    !isAll(got, ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.StringLike)
  )
    return undefined;
  const constant = ts.isStringLiteral(node) ? libraryValue(scene, node.text, node) : undefined;
  const edits = constant && [replace(node, constant.text), ...constant.imports];
  if (edits && curedBy(edits))
    return {
      advice: `It is a value, not a string: ${code(constant.text)}, with no quotes.`,
      fix: change(edits),
    };
  if (!isAll(got, ts.TypeFlags.NumberLike))
    return {
      advice:
        "An `Ordering` has three answers. Return `LT` if the first comes first, `EQ` for a tie and `GT` otherwise.",
    };
  return {
    advice:
      "Return `LT`, `EQ` or `GT` in place of a negative number, zero or a positive one. For two numbers, `numberOrd.compare(x, y)` gives that.",
  };
});
