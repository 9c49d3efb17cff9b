import ts from "typescript";
import { type Fault, subjectOf } from "./fault.ts";
import type { Explanation, Rule } from "./rule.ts";
import type { Scene } from "./scene.ts";
import { arityOf, declarationOf, signatureOf, typeOf } from "./shapes.ts";
import { ancestors, bare, calledBy, passedTo, returnedFrom } from "./tree.ts";
import { code, counted, quote } from "./words.ts";

/** A call whose arguments were refused, for their number or their types. */
export interface RefusedCall {
  readonly fault: Fault;
  readonly call: ts.CallExpression;
  readonly args: readonly ts.Expression[];
  /** As declared, before any inference. */
  readonly signature: ts.Signature;
  readonly count: "too few" | "too many" | "right";
}

function callAt(fault: Fault): ts.CallExpression | undefined {
  const { node, start, code: number } = fault;
  if ([2554, 2555, 2575].includes(number)) {
    // Too many arguments are marked, and for too few the function is.
    const [, expected = "", given = ""] = /(\d+) arguments?, but got (\d+)/.exec(fault.text ?? "") ?? [];
    if (Number(given) < Number(expected)) return calledBy(node) ?? ancestors(node).find(ts.isCallExpression);
    return ancestors(node)
      .filter(ts.isCallExpression)
      .find(
        (call) =>
          call.arguments.length === Number(given) &&
          call.arguments.some((argument) => argument.getStart() === start),
      );
  }
  if (![2345, 2322, 2769, 2559, 2739, 2740, 2741, 4104].includes(number)) return undefined;
  const subject = subjectOf(fault);
  const routine = number === 2322 ? returnedFrom(subject) : undefined;
  return passedTo(subject) ?? (routine && passedTo(routine));
}

export const onRefusedCall =
  (rule: (refused: RefusedCall, scene: Scene) => Explanation | undefined): Rule =>
  (fault, scene) => {
    const call = callAt(fault);
    const signature = call && signatureOf(typeOf(scene, call.expression));
    if (!call || !signature) return undefined;
    const args = [...call.arguments];
    const count = ![2554, 2555, 2575].includes(fault.code)
      ? "right"
      : args.length < arityOf(signature)
        ? "too few"
        : "too many";
    return rule({ fault, call, args, signature, count }, scene);
  };

export const parameterNames = ({ parameters }: ts.Signature): string[] =>
  parameters.map((parameter) => {
    const node = declarationOf(parameter);
    return node && !ts.isIdentifier(node.name)
      ? ts.isArrayBindingPattern(node.name)
        ? "[…]"
        : "{…}"
      : parameter.name;
  });

/** How a function is called, through all its levels: `traverse(F)(f, ta)`. */
export function usage(callee: ts.Node, signature: ts.Signature): string {
  let text = callee.getText().replaceAll(/\s+/g, " ");
  for (let level: ts.Signature | undefined = signature, depth = 0; level && depth < 3; depth++) {
    text += `(${parameterNames(level).join(", ")})`;
    const result: ts.Type = level.getReturnType();
    level = result.aliasSymbol ? undefined : signatureOf(result);
  }
  return code(text.length > 70 ? `…${text.slice(text.indexOf("(", callee.getWidth() - 1))}` : text);
}

export const describeCount = ({ call, args, signature }: RefusedCall): string =>
  `${quote(bare(call.expression)).replace(/^this/, "This")} takes ${counted(arityOf(signature), "argument")}, but is given ${args.length === 0 ? "none" : counted(args.length, "").replace(/ s?$/, "")}.`;
