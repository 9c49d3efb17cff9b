import ts from "typescript";
import { usage, whereEach } from "../../call.ts";
import { insert, remove, suffix } from "../../edits.ts";
import { typeGuesses } from "../../fits.ts";
import { methodFor } from "../../phrase.ts";
import { change, onMismatch } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import {
  arityOf,
  declarationOf,
  fits,
  isVague,
  parameterTypes,
  sameLayer,
  signatureOf,
  typeOf,
} from "../../shapes.ts";
import { calledBy, isLambda, isRoutine, passedTo, routineAround } from "../../tree.ts";
import { a, brief, code, listed } from "../../words.ts";

/** A function where its result is needed. */
export const notCalled = onMismatch((mismatch, scene) => {
  const { node, needed, got, curedBy } = mismatch;
  const signature = signatureOf(got);
  if (
    isLambda(node) &&
    node.parameters.length === 0 &&
    !ts.isBlock(node.body) &&
    !signatureOf(needed) &&
    fits(scene, typeOf(scene, node.body), needed)
  ) {
    const bind = methodFor(scene, needed, "bind", node)?.text;
    return {
      advice: bind
        ? `It needs the value itself, and cannot wait for it. To put something off, use ${code(`${bind}(…, (x) => …)`)}: its function is called only later.`
        : `It needs the value itself, so leave ${code("() =>")} out.`,
    };
  }
  if (!signature || isRoutine(node)) return undefined;
  const outer = passedTo(node);
  const after = outer?.arguments.length === 1 ? calledBy(outer) : undefined;
  const moved = outer && after && [remove(outer.end - 1, outer.end), insert(after.end, ")")];
  if (moved && mismatch.clearedBy(moved)) {
    return {
      advice: `Call it first, inside the brackets: ${code(`${brief(outer.expression)}(${brief(node)}(${after.arguments.map(brief).join(", ")}))`)}.`,
      fix: change(moved),
    };
  }
  const result = signature.getReturnType();
  const isGeneric = signature.typeParameters !== undefined;
  const isNear =
    fits(scene, result, needed) || sameLayer(scene, result, needed) || (isGeneric && !signatureOf(needed));
  if (!isNear && signatureOf(needed)) return undefined;
  const names = namesAt(scene, node).filter(({ isImport }) => !isImport);
  const choices = parameterTypes(scene, signature)
    .slice(0, arityOf(signature))
    .map((type) =>
      names
        .filter(
          (named) => named.name !== node.getText() && !isVague(named.type) && fits(scene, named.type, type),
        )
        .map(({ name }) => name),
    );
  const callback = routineAround(node)?.parameters.map(({ name }) => name.getText()) ?? [];
  const isForwarded =
    callback.length === choices.length &&
    choices.every(
      (found, index) =>
        found.includes(callback[index] ?? "") && found.every((name) => callback.includes(name)),
    );
  const args = choices.every((found) => found.length === 1)
    ? choices.flat()
    : isForwarded
      ? callback
      : undefined;
  const plainCall = `(${args?.join(", ") ?? ""})`;
  // With no argument to go by, the type of a generic function's result has to be written.
  const typed =
    signature.typeParameters?.length === 1 && signature.parameters.length === 0
      ? [
          plainCall,
          ...typeGuesses(scene, node)
            .slice(0, 3)
            .map((guess) => `<${guess}>()`),
        ]
      : [];
  const text = typed.find((attempt) => mismatch.clearedBy(suffix(node, attempt))) ?? plainCall;
  const twins = (passedTo(node)?.arguments ?? []).filter(
    (other) => other.pos > node.pos && typeOf(scene, other) === got,
  );
  const edits = [node, ...twins].flatMap((place) => suffix(place, text));
  const isSure =
    args &&
    !signature.parameters.some((parameter) => declarationOf(parameter)?.dotDotDotToken) &&
    curedBy(edits);
  if (!isSure && !isNear) return undefined;
  const state = `It has ${ts.isCallExpression(node) ? "more arguments to come" : "not been called"}.`;
  if (isSure)
    return { advice: `${state} Call it to get its result: ${code(brief(node) + text)}.`, fix: change(edits) };
  const [options = []] = choices;
  if (choices.length === 1 && options.length > 1 && !isGeneric)
    return {
      advice: `${state} Call it with the one that you mean: ${listed(
        options.slice(0, 3).map((name) => code(`${brief(node)}(${name})`)),
        "or",
      )}.`,
    };
  if (isGeneric || choices.length === 0)
    return {
      advice: `${state} Call it to get its result: ${usage(node, signature)}${whereEach(scene, signature, node)}.`,
    };
  const takes = parameterTypes(scene, signature)
    .slice(0, choices.length)
    .map((type) => a(scene, type));
  return {
    advice: `${state} Call it with ${listed(takes, "and")} to get its result: ${code(`${brief(node)}(…)`)}.`,
  };
});
