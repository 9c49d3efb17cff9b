import ts from "typescript";
import { replace } from "../../edits.ts";
import { onMismatch } from "../../rule.ts";
import { unusedAt } from "../../scope.ts";
import { fits, isVague } from "../../shapes.ts";
import { passedTo } from "../../tree.ts";
import { code } from "../../words.ts";

/** The wrong name, where one of the right type is at hand and nothing else uses it. */
export const unusedInItsPlace = onMismatch(({ node, needed, clearedBy }, scene) => {
  if (!(ts.isIdentifier(node) || (ts.isCallExpression(node) && passedTo(node))) || isVague(needed))
    return undefined;
  const [unused, rival] = unusedAt(scene, node).filter(
    ({ type }) => !isVague(type) && fits(scene, type, needed),
  );
  const text =
    unused &&
    (ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${unused.name}` : unused.name);
  if (!unused || rival || !text || !clearedBy([replace(node, text)])) return undefined;
  return {
    advice: `${code(unused.name)} is one, and nothing uses it yet. If that is the value that you mean, write ${code(text)}.`,
  };
});
