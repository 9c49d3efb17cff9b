import ts from "typescript";
import { replace, suffix } from "../../edits.ts";
import { change, firstOf, type Scan } from "../../rule.ts";
import { isVague, tagsOf, typeOf } from "../../shapes.ts";
import { brief, code, quote } from "../../words.ts";

/** `fa === Nothing` or `order === LT`, which ask whether two objects are the very same one. */
export const comparedByIdentity: Scan = (node, scene) => {
  const sides =
    ts.isBinaryExpression(node) && /^[!=]==?$/.test(node.operatorToken.getText())
      ? [node.left, node.right]
      : ts.isCaseClause(node)
        ? [node.parent.parent.expression, node.expression]
        : [];
  return firstOf([sides, sides.toReversed()], ([value, constant]) => {
    const tag = constant && (ts.isCallExpression(constant) ? constant.expression : constant).getText();
    if (
      !value ||
      !constant ||
      !tag ||
      !/^[A-Z]/.test(tag) ||
      !tagsOf(scene, typeOf(scene, value)).includes(tag)
    )
      return undefined;
    // The library's own constants are always the same object, so comparing with them works, though it narrows nothing.
    if (["LT", "EQ", "GT", "Zero", "One", "DontCare"].includes(tag) && !isVague(typeOf(scene, constant)))
      return undefined;
    const isTest = ts.isBinaryExpression(node);
    const test = isTest
      ? `${brief(value)}.tag ${node.operatorToken.getText()} "${tag}"`
      : `switch (${brief(value)}.tag)`;
    return {
      at: isTest ? node : constant,
      message: `This asks whether ${quote(value)} is the very same object as ${quote(constant)}, which does not tell you which case it is.`,
      advice: `Test its tag: ${code(test)}${isTest ? "" : `, with ${code(`case "${tag}"`)}`}.`,
      fix:
        isTest && !ts.isCallExpression(constant)
          ? change([...suffix(value, ".tag"), replace(constant, `"${tag}"`)])
          : undefined,
    };
  });
};
