import ts from "typescript";
import { cures } from "../../fault.ts";
import { change, type Rule } from "../../rule.ts";
import { tagsOf, typeOf } from "../../shapes.ts";
import { ancestors, lineOf } from "../../tree.ts";
import { brief, capital, code, quote } from "../../words.ts";

/** An assignment to a `const`, or to a part of readonly data. */
export const constantChanged: Rule = (fault, scene) => {
  const { node } = fault;
  if (fault.code === 2540 || fault.code === 2542) {
    const target = ancestors(node).find(
      (part) => ts.isPropertyAccessExpression(part) || ts.isElementAccessExpression(part),
    );
    if (!target) return undefined;
    const owner = brief(target.expression);
    const isTagged = tagsOf(scene, typeOf(scene, target.expression)).length > 0 && node.getText() === "value";
    const [tag] = tagsOf(scene, typeOf(scene, target.expression));
    const copy = ts.isPropertyAccessExpression(target)
      ? isTagged
        ? `${tag}(…)`
        : `{ ...${owner}, ${node.getText()}: … }`
      : scene.checker.isTupleType(typeOf(scene, target.expression))
        ? "[…, …]"
        : `[...${owner}]`;
    return {
      at: target,
      message: `${capital(quote(target))} is readonly, so it cannot be changed.`,
      advice: `Leave ${code(owner)} as it is, and build a new value to use in its place: ${code(copy)}.`,
    };
  }
  if (fault.code !== 2588) return undefined;
  const list = scene.checker.getSymbolAtLocation(node)?.valueDeclaration;
  const declaration = list && ancestors(list).find(ts.isVariableDeclarationList);
  const edits = declaration
    ? [{ start: declaration.getStart(), end: declaration.getStart() + "const".length, text: "let" }]
    : [];
  return {
    message: `${quote(node)} is a ${code("const")}, so it cannot be given a new value.`,
    advice: `Declare it with ${code("let")}${declaration ? ` on line ${lineOf(declaration)}` : ""}.`,
    fix: declaration && cures(scene, fault, edits) ? change(edits) : undefined,
  };
};
