import ts from "typescript";
import { usage } from "../../call.ts";
import { suffix } from "../../edits.ts";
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
import { isRoutine, passedTo, routineAround } from "../../tree.ts";
import { brief, code } from "../../words.ts";

/** A function where its result is needed. */
export const notCalled = onMismatch((mismatch, scene) => {
  const { node, needed, got, curedBy } = mismatch;
  const signature = signatureOf(got);
  if (!signature || isRoutine(node)) return undefined;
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
    choices.every((found, index) => found.includes(callback[index] ?? ""));
  const args = choices.every((found) => found.length === 1)
    ? choices.flat()
    : isForwarded
      ? callback
      : undefined;
  const text = `(${args?.join(", ") ?? ""})`;
  const twins = (passedTo(node)?.arguments ?? []).filter(
    (other) => other.pos > node.pos && typeOf(scene, other) === got,
  );
  const edits = [node, ...twins].flatMap((place) => suffix(place, text));
  const isSure =
    args &&
    !signature.parameters.some((parameter) => declarationOf(parameter)?.dotDotDotToken) &&
    curedBy(edits);
  if (!isSure && !isNear) return undefined;
  const form = isSure ? code(brief(node) + text) : usage(node, signature);
  return {
    advice: `It has ${ts.isCallExpression(node) ? "more arguments to come" : "not been called"}. Call it${isSure || choices.length === 0 ? "" : `, with your own ${choices.length === 1 ? "argument" : "arguments"},`} to get its result: ${form}.`,
    fix: isSure ? change(edits) : undefined,
  };
});
