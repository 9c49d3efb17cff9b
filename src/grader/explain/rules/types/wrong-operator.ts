import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { usage } from "../../call.ts";
import { replace, suffix } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { onlyByPassing, partsOf } from "../../fits.ts";
import { reachInside } from "../../reach.ts";
import { change, type Explanation, type Rule } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { arityOf, is, isAll, itemsOf, signatureOf, tagsOf, typeOf } from "../../shapes.ts";
import { ancestors } from "../../tree.ts";
import { aFound, brief, code, listed, quote } from "../../words.ts";

const CODES = [2365, 2362, 2363, 2356, 2736, 2469, 2447];

/** `+` or `<` on values that are not numbers or strings. */
export const wrongOperator: Rule = (fault, scene) => {
  const node = CODES.includes(fault.code)
    ? ancestors(fault.node).find(
        (part) => ts.isBinaryExpression(part) && (part !== fault.node || fault.code === 2365),
      )
    : undefined;
  if (!node || !ts.isBinaryExpression(node)) return undefined;
  const operator = node.operatorToken.getText();
  const isPlain = (part: ts.Node): boolean =>
    isAll(
      typeOf(scene, part),
      ts.TypeFlags.NumberLike | (operator.startsWith("+") ? ts.TypeFlags.StringLike : 0),
    );
  const operand = [node.left, node.right].find((part) => !isPlain(part)) ?? node.left;
  const type = typeOf(scene, operand);
  const message = `${code(operator)} needs ${operator.startsWith("+") ? "numbers or strings" : "numbers"}, but ${quote(operand)} is ${aFound(scene, type)}.`;
  const found = (advice: string, edits?: readonly Edit[]): Explanation => ({
    at: operand,
    message,
    advice,
    fix: edits && cures(scene, fault, edits) ? change(edits) : undefined,
  });
  const [left, right] = [node.left.getText(), node.right.getText()];

  const methods = {
    "+": "append",
    "+=": "append",
    "<": "lessThan",
    ">": "greaterThan",
    "<=": "lessOrEqual",
    ">=": "greaterOrEqual",
    "-": "compare",
    "|": "alt",
    ">>": "apSecond",
    ">>>": "compose",
  };
  const method = Object.entries(methods).find(([sign]) => sign === operator)?.[1];
  const order = method === "compose" ? [node.right, node.left] : [node.left, node.right];
  const called = (holder: string, write: (part: ts.Node) => string): string =>
    `${operator === "+=" ? `${left} = ` : ""}${holder}.${method}(${order.map(write).join(", ")})`;
  const holder =
    method &&
    holdersOf(scene, method, node)
      .slice(0, 3)
      .find(({ name }) =>
        cures(scene, fault, [
          replace(
            node,
            called(name, (part) => part.getText()),
          ),
        ]),
      );
  if (holder)
    return found(`Use the dictionary: ${code(called(holder.name, brief))}.`, [
      replace(
        node,
        called(holder.name, (part) => part.getText()),
      ),
    ]);
  if (operator.startsWith("+") && itemsOf(scene, type)) {
    const both = [node.left, node.right].every((part) => itemsOf(scene, typeOf(scene, part)));
    return found(
      `To join lists, spread them into a new one: ${code("[...first, ...second]")}.`,
      both && operator === "+" ? [replace(node, `[...${left}, ...${right}]`)] : undefined,
    );
  }
  if (tagsOf(scene, type).includes("LT"))
    return found(
      `An ${code("Ordering")} is not a number. Test its tag, as in ${code(`${brief(operand)}.tag === "LT"`)}.`,
    );
  const signature = signatureOf(type);
  if (signature)
    return found(
      `Call it to get its value: ${usage(operand, signature)}.`,
      arityOf(signature) === 0 ? suffix(operand, "()") : undefined,
    );
  const isUsable = (inner: ts.Type): boolean =>
    isAll(inner, ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike);
  const reach = reachInside(scene, operand, type, isUsable);
  if (reach) return found(reach.advice, reach.edits);
  if (isAll(type, ts.TypeFlags.StringLike) && operator === "*")
    return found(
      `To repeat a string, write ${code(`${brief(operand)}.repeat(${brief(operand === node.left ? node.right : node.left)})`)}. To multiply the number that it spells, use ${code(`Number(${brief(operand)})`)}.`,
    );
  if (isAll(type, ts.TypeFlags.StringLike))
    return found(`If it holds digits, convert it: ${code(`Number(${brief(operand)})`)}.`);
  if (is(type, ts.TypeFlags.TypeParameter | ts.TypeFlags.Conditional))
    return found(`That could be any type. ${onlyByPassing(scene, operand, type)}`);
  const parts =
    itemsOf(scene, type) && !scene.checker.isTupleType(type)
      ? [`${brief(operand)}.length`]
      : partsOf(scene, { text: brief(operand), type })
          .filter((part) => isUsable(part.type))
          .map(({ text }) => text);
  return found(
    parts.length > 0
      ? `Use the number that you mean, such as ${listed(parts.slice(0, 3).map(code), "or")}.`
      : "Get a number from it first.",
  );
};
