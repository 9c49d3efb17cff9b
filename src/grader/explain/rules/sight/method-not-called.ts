import ts from "typescript";
import { suffix } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { arityOf, signatureOf, typeOf } from "../../shapes.ts";
import { accessOf } from "../../tree.ts";
import { capital, code, quote } from "../../words.ts";

/** `text.toLowerCase === …` or `"a" + self`: a function of no arguments used as its result. */
export const methodNotCalled: Scan = (node, scene) => {
  const { parent } = node;
  if (!(ts.isPropertyAccessExpression(node) || ts.isIdentifier(node)) || accessOf(node)) return undefined;
  const isCompared =
    ts.isBinaryExpression(parent) &&
    /^([!=]==?|\+)$/.test(parent.operatorToken.getText()) &&
    ![parent.left, parent.right].some((side) => /^(undefined|null)$/.test(side.getText()));
  const signature = isCompared || ts.isTemplateSpan(parent) ? signatureOf(typeOf(scene, node)) : undefined;
  if (
    !signature ||
    arityOf(signature) > 0 ||
    (ts.isIdentifier(node) && ts.isBinaryExpression(parent) && parent.operatorToken.getText() !== "+")
  )
    return undefined;
  const twins = ts.isBinaryExpression(parent)
    ? [parent.left, parent.right].filter((side) => signatureOf(typeOf(scene, side)))
    : [node];
  return {
    at: ts.isPropertyAccessExpression(node) ? node.name : node,
    message: `${capital(quote(node))} is a function, and it is not called here, so the function itself is used.`,
    advice: `Add brackets to get its result: ${code(`${ts.isPropertyAccessExpression(node) ? `.${node.name.text}` : node.text}()`)}.`,
    fix: change(twins.flatMap((twin) => suffix(twin, "()"))),
  };
};
