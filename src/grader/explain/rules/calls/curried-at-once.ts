import type ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { describeCount, onRefusedCall } from "../../call.ts";
import { cures } from "../../fault.ts";
import { change } from "../../rule.ts";
import { isDictionary, parameterTypes, signatureOf, typeOf } from "../../shapes.ts";
import { brief, code } from "../../words.ts";

/** `guard(List, c)` for `guard(List)(c)`, and `StateT<S>(M)` for `StateT<S>()(M)`. */
export const curriedAtOnce = onRefusedCall((refused, scene) => {
  const { fault, call, args, signature, count } = refused;
  if (count !== "too many" || !signatureOf(signature.getReturnType())) return undefined;
  const edits: Edit[] = [];
  let taken = 0;
  for (let level: ts.Signature | undefined = signature; level; level = signatureOf(level.getReturnType())) {
    taken += level.parameters.length;
    const next = args[taken];
    if (!next || edits.length > args.length) break;
    edits.push({ start: args[taken - 1]?.end ?? call.arguments.pos, end: next.getStart(), text: ")(" });
  }
  const isSure = cures(scene, fault, edits);
  const [first] = parameterTypes(scene, signature);
  const takesDictionary = first && isDictionary(scene, first);
  if (!isSure && !(takesDictionary && args[0] && isDictionary(scene, typeOf(scene, args[0]))))
    return undefined;
  const [now, later] = [
    args.slice(0, signature.parameters.length),
    args.slice(signature.parameters.length),
  ].map((group) => group.map(brief).join(", "));
  const form = code(
    `${brief(call.expression)}${call.typeArguments ? `<${call.typeArguments.map(brief).join(", ")}>` : ""}(${now})(${takesDictionary || edits.length > 1 ? "…" : later})${edits.length > 1 ? "(…)" : ""}`,
  );
  return {
    at: call,
    message: `${describeCount(refused)} It returns a function that takes the rest.`,
    advice: `${takesDictionary ? "The dictionary goes" : "The rest go"} in a call of ${takesDictionary ? "its" : "their"} own: ${form}.`,
    fix: isSure ? change(edits) : undefined,
  };
});
