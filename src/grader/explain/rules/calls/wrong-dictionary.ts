import ts from "typescript";
import { replace } from "../../edits.ts";
import { subjectOf } from "../../fault.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { describeMismatch } from "../../role.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { isForbidden, namesAt } from "../../scope.ts";
import { isDictionary, typeOf } from "../../shapes.ts";
import { accessOf, calledBy, descendants, passedTo } from "../../tree.ts";
import { code, quote } from "../../words.ts";

/** `F.fmap` for `G.fmap`, `S.append` for `T.append`, or the wrong instance as an argument. */
export const wrongDictionary: Rule = (fault, scene) => {
  const [mismatch] = mismatchesOf(scene, fault);
  if (!mismatch) return undefined;
  const uses = [passedTo(mismatch.node), mismatch.node, passedTo(subjectOf(fault))]
    .flatMap((call) =>
      call && ts.isCallExpression(call)
        ? descendants(call.expression)
        : call
          ? descendants(call).slice(0, 2)
          : [],
    )
    .filter((node) => ts.isIdentifier(node) && !accessOf(node) && isDictionary(scene, typeOf(scene, node)));
  return firstOf(new Set(uses), (use) => {
    const member = ts.isPropertyAccessExpression(use.parent) ? use.parent.name.text : undefined;
    const others = namesAt(scene, use).filter(
      ({ name, type }) =>
        name !== use.getText() && isDictionary(scene, type) && (member ? type.getProperty(member) : true),
    );
    const [other, rival] = others.slice(0, 3).filter(({ name }) => mismatch.clearedBy([replace(use, name)]));
    if (
      !other ||
      rival ||
      (other.isImport && member && !calledBy(use.parent)) ||
      (other.isImport && member && isForbidden(scene, other.name, member))
    )
      return undefined;
    return {
      at: use,
      message: describeMismatch(scene, mismatch),
      advice: `${quote(use)} is the dictionary for another type. Use ${code(other.name)} here.`,
      fix: change([replace(use, other.name)]),
    };
  });
};
