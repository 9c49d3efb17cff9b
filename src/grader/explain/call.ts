import ts from "typescript";
import { type Fault, subjectOf } from "./fault.ts";
import { classOf } from "./member.ts";
import type { Explanation, Rule } from "./rule.ts";
import type { Scene } from "./scene.ts";
import { namesAt, resolved } from "./scope.ts";
import {
  arityOf,
  declarationOf,
  hasMember,
  isDictionary,
  parameterTypes,
  resultOf,
  signatureOf,
  typeOf,
} from "./shapes.ts";
import { ancestors, bare, calledBy, calleeName, passedTo, returnedFrom } from "./tree.ts";
import { a, code, counted, listed, quote, typeText } from "./words.ts";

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

/** ", where `S` is a `Semigroup<E>`", for the parameters whose names do not say what they are. */
export function whereEach(scene: Scene, signature: ts.Signature, at: ts.Node): string {
  const types = parameterTypes(scene, signature);
  const told = parameterNames(signature)
    .slice(0, arityOf(signature))
    .flatMap((name, index) => {
      const type = types[index];
      if (!type || !/^\w+$/.test(name) || typeText(scene, type).length >= 30) return [];
      const methods = isDictionary(scene, type)
        ? type
            .getProperties()
            .map((method) => method.name)
            .filter(classOf)
        : [];
      const has = (other: ts.Type | undefined): boolean =>
        other !== undefined && methods.length > 0 && methods.every((method) => hasMember(other, method));
      const sample = namesAt(scene, at).find(
        (named) =>
          has(named.type) || (has(resultOf(named.type)) && signatureOf(named.type)?.parameters.length === 0),
      );
      const such = sample ? `, such as ${code(sample.name + (has(sample.type) ? "" : "<…>()"))}` : "";
      return [`${code(name)} is ${a(scene, type)}${such}`];
    });
  return told.length > 0 && told.length < 4 ? `, where ${listed(told, "and")}` : "";
}

/** The first sentence of a library function's doc comment, which says what its parameters are for. */
export function summaryOf(scene: Scene, call: ts.CallExpression): string {
  const name = calleeName(call);
  const found = name && scene.checker.getSymbolAtLocation(name);
  const symbol = found && resolved(scene, found);
  if (!symbol?.declarations?.[0]?.getSourceFile().fileName.startsWith("/dist/")) return "";
  const [sentence = ""] =
    /^[^]*?\.(?=\s|$)/.exec(ts.displayPartsToString(symbol.getDocumentationComment(scene.checker))) ?? [];
  return sentence && sentence.length < 130 && !sentence.includes("{@")
    ? ` From its description: “${sentence.replaceAll(/\s+/g, " ")}”`
    : "";
}
