import ts from "typescript";
import { firstOf, onMismatch } from "../../rule.ts";
import { casesOf, fieldOf, fits, tagOf } from "../../shapes.ts";
import { a, brief, code, quote } from "../../words.ts";

/** `{ ...old, a: … }`, where another field of `old` still has its old type. */
export const fieldCarriedOver = onMismatch(({ node, needed, got }, scene) => {
  const spread = ts.isObjectLiteralExpression(node) ? node.properties.find(ts.isSpreadAssignment) : undefined;
  const shape = casesOf(needed).find((part) => tagOf(scene, part) === tagOf(scene, got));
  if (!spread || !shape) return undefined;
  return firstOf(got.getProperties(), ({ name }) => {
    const [wanted, own] = [fieldOf(scene, shape, name), fieldOf(scene, got, name)];
    if (!wanted || !own || fits(scene, own, wanted)) return undefined;
    return {
      at: spread,
      message: `The field ${code(name)} must be ${a(scene, wanted)}, but the one copied from ${quote(spread.expression)} is ${a(scene, own)}.`,
      advice: `Give that field a new value too: ${code(`{ ${brief(spread)}, ${name}: … }`)}.`,
    };
  });
});
