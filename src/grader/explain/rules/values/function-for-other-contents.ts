import { subjectOf } from "../../fault.ts";
import { MISMATCH_CODES } from "../../mismatch.ts";
import { methodFor } from "../../phrase.ts";
import type { Rule } from "../../rule.ts";
import { fits, isNothingAtAll, layerOf, parameterTypes, signatureOf, typeOf } from "../../shapes.ts";
import { calleeName, isCallOf, isLambda, passedTo } from "../../tree.ts";
import { a, brief, capital, code, quote, typeText } from "../../words.ts";

/** `fmap(f, fa)`, where `f` does not take what `fa` holds. Either may be the one to change. */
export const functionForOtherContents: Rule = (fault, scene) => {
  const call = MISMATCH_CODES.includes(fault.code) ? passedTo(subjectOf(fault)) : undefined;
  const [f, container] =
    !isCallOf(call, "fmap", "bind") || call.typeArguments
      ? []
      : calleeName(call)?.text === "bind"
        ? call.arguments.toReversed()
        : call.arguments;
  const signature = f && !isLambda(f) ? signatureOf(typeOf(scene, f)) : undefined;
  if (!f || !container || !signature || signature.typeParameters) return undefined;
  const type = typeOf(scene, container);
  const [[takes], holds] = [parameterTypes(scene, signature), layerOf(scene, type)?.inner];
  if (!takes || !holds || fits(scene, holds, takes)) return undefined;
  const next = signature.getReturnType().aliasSymbol ? undefined : signatureOf(signature.getReturnType());
  const [later] = next ? parameterTypes(scene, next) : [];
  const duplicate = fits(scene, type, takes) ? methodFor(scene, type, "duplicate", f) : undefined;
  const advice =
    later && fits(scene, holds, later)
      ? `It takes that second. Give it its first argument here: ${code(`${brief(f)}(${isNothingAtAll(takes) ? "undefined" : "…"})`)}.`
      : duplicate
        ? `It needs the whole structure at each place, which ${code(`${duplicate.text}(${brief(container)})`)} holds.`
        : `Write a function that takes ${a(scene, holds)}, and calls ${quote(f)} with the ${code(typeText(scene, takes))} that you mean: ${code(`(x) => ${brief(f)}(…)`)}.`;
  return {
    at: duplicate ? container : f,
    message: `${capital(quote(f))} takes ${a(scene, takes)}, but what ${quote(container)} holds is ${a(scene, holds)}.`,
    advice,
  };
};
