import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import {
  describeCount,
  onRefusedCall,
  parameterNames,
  type RefusedCall,
  summaryOf,
  usage,
  whereEach,
} from "../../call.ts";
import { insert, remove } from "../../edits.ts";
import { clears, cures } from "../../fault.ts";
import { libraryValue } from "../../phrase.ts";
import { change, type Explanation } from "../../rule.ts";
import type { Scene } from "../../scene.ts";
import { arityOf, isNothingAtAll, parameterTypes, signatureOf, typeOf } from "../../shapes.ts";
import { calledBy, calleeName, descendants, isLambda, passedTo } from "../../tree.ts";
import { a, brief, code, quote, typeText } from "../../words.ts";

const JOINS_TWO = ["alt", "append", "apFirst", "apSecond", "compose", "andThen", "composeKleisli"];

function tooMany(
  { fault, call, args, signature }: RefusedCall,
  scene: Scene,
): Pick<Explanation, "advice" | "fix"> {
  const callee = brief(call.expression);
  const name = calleeName(call)?.text ?? "";
  if (
    (JOINS_TWO.includes(name) ||
      parameterTypes(scene, signature).every((type) => type === signature.getReturnType())) &&
    signature.parameters.length === 2
  )
    return { advice: `It joins two at a time, so nest the calls: ${code(`${callee}(a, ${callee}(b, c))`)}.` };
  if (name === "fmap" && args.length === 3 && isLambda(args[0]))
    return { advice: "`fmap` works on one value. To combine two, use `liftA2(f, fa, fb)`." };
  if (name === "liftA2") {
    const three =
      args.length === 4 &&
      ts.isPropertyAccessExpression(call.expression) &&
      libraryValue(scene, "liftA3", call);
    const owner = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : call;
    const dictionary = typeOf(scene, owner).getProperty("Parser") ? `${brief(owner)}.Parser` : brief(owner);
    const nested = "combine two of them first, with another `liftA2`, `apFirst` or `apSecond`";
    return {
      advice: `It takes a function and two values. For three, ${three ? `use ${code(`${three.text}(${dictionary})(f, a, b, c)`)}, or ` : ""}${nested}.`,
    };
  }
  const without = (index: number): Edit[] => [
    index === 0
      ? remove(call.arguments.pos, args[1]?.getStart() ?? call.end - 1)
      : remove(args[index - 1]?.end ?? 0, args[index]?.end ?? 0),
  ];
  const [extra, rival] =
    args.length === signature.parameters.length + 1
      ? args.filter((_, index) => clears(scene, fault, without(index)))
      : [];
  const form = `It is called as ${usage(call.expression, signature)}`;
  if (signature.parameters.length === 0)
    return { advice: `Call it with nothing in the brackets: ${code(`${callee}()`)}.` };
  return {
    advice:
      extra && !rival
        ? `${form}, with no place for ${quote(extra)}. Leave that out, or use it in another step.`
        : `${form}. Give it only ${signature.parameters.length === 1 ? "that" : "those"}.`,
  };
}

function tooFew(
  { fault, call, args, signature }: RefusedCall,
  scene: Scene,
): Pick<Explanation, "advice" | "fix"> {
  const types = parameterTypes(scene, signature);
  const names = parameterNames(signature);
  const editsFor = (index: number, text: string): Edit[] => {
    const [before, next] = [args[index - 1], args[index]];
    return [
      next
        ? insert(next.getStart(), `${text}, `)
        : insert(before?.end ?? call.arguments.pos, before ? `, ${text}` : text),
    ];
  };
  const places = arityOf(signature) === args.length + 1 ? [...types.keys()].slice(0, args.length + 1) : [];
  const open = places.filter((place) => cures(scene, fault, editsFor(place, "(undefined as never)")));
  const index = open.at(-1) ?? args.length;
  const type = types[index];
  const isOpen =
    type &&
    (signature.typeParameters ?? []).some(({ symbol }) =>
      new RegExp(`\\b${symbol.name}\\b`).test(typeText(scene, type)),
    );
  const missing =
    (open.length === 1 || places.length === 1) && type
      ? ` What is missing is ${code(names[index] ?? "")}${isOpen ? "" : `, ${a(scene, type)}`}.`
      : "";
  const needsUnit =
    type &&
    places.length > 0 &&
    (isNothingAtAll(type) || (args.length === 0 && calleeName(call)?.text === "pure"));
  const fix =
    needsUnit && clears(scene, fault, editsFor(index, "undefined"))
      ? change(editsFor(index, "undefined"))
      : undefined;
  if (fix) return { advice: "When there is no value to give, pass `undefined`.", fix };
  const wanted = scene.checker.getContextualType(call);
  const isCalledLater =
    ts.isVariableDeclaration(call.parent) &&
    args.some((argument) => signatureOf(typeOf(scene, argument))) &&
    descendants(scene.source)
      .filter(ts.isIdentifier)
      .some(
        (use) =>
          use.text === call.parent.getFirstToken()?.getText() &&
          (calledBy(use) ?? passedTo(use)) &&
          signatureOf(scene.checker.getContextualType(use) ?? typeOf(scene, use)),
      );
  if (
    args.length > 0 &&
    index === args.length &&
    ((wanted && signatureOf(wanted) && !signatureOf(signature.getReturnType())) || isCalledLater)
  ) {
    const rest = names.slice(args.length, arityOf(signature)).join(", ");
    return {
      advice: `It cannot be given some now and the rest later. Write a function that waits for the rest: ${code(`(${rest}) => ${brief(call.expression)}(${args.map(brief).join(", ")}, ${rest})`)}.`,
    };
  }
  return {
    advice: `Call it as ${usage(call.expression, signature)}${missing ? "" : whereEach(scene, signature, call)}.${missing}${summaryOf(scene, call)}`,
  };
}

/** Any other call with too few or too many arguments. */
export const wrongCount = onRefusedCall((refused, scene) =>
  refused.count === "right"
    ? undefined
    : {
        at: refused.call,
        message: describeCount(refused),
        ...(refused.count === "too many" ? tooMany : tooFew)(refused, scene),
      },
);
