import { parameterNames } from "../../call.ts";
import { suffix } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { typeGuesses } from "../../fits.ts";
import { onMissingMember } from "../../member.ts";
import { change } from "../../rule.ts";
import { casesOf, fieldOf, isDictionary, signatureOf } from "../../shapes.ts";
import { brief, capital, code, quote } from "../../words.ts";

/** `Either.fmap` for `Either<E>().fmap`, and any other member of a function's result. */
export const dictionaryNotCalled = onMissingMember(({ fault, name, receiver, type }, scene) => {
  const signature = signatureOf(type);
  const levels = signature ? [signature, signatureOf(signature.getReturnType())] : [];
  const depth = levels.findIndex(
    (level) => level && casesOf(level.getReturnType()).some((part) => fieldOf(scene, part, name)),
  );
  if (!signature || depth < 0) return undefined;
  const isMaker = isDictionary(scene, levels[depth]?.getReturnType() ?? type);
  const message = `${capital(quote(receiver))} is a function${isMaker ? " that makes a dictionary" : ""}, and ${code(name)} belongs to what it returns.`;
  const tail = depth > 0 ? `(${levels[1] ? parameterNames(levels[1]).join(", ") : ""})` : "";
  const variables = signature.typeParameters ?? [];
  const rest = `(${parameterNames(signature).join(", ")})${tail}`;

  const guesses =
    rest !== "()"
      ? []
      : variables.length === 0
        ? [""]
        : variables.length === 1
          ? typeGuesses(scene, receiver).map((text) => `<${text}>`)
          : [];
  const sure = guesses.find((text) => cures(scene, fault, suffix(receiver, `${text}()`)));
  const shown =
    sure ??
    (signature.parameters.length === 0 && variables.length > 0
      ? `<${variables.map(({ symbol }) => symbol.name).join(", ")}>`
      : "");
  return {
    at: receiver,
    message,
    advice: `Call it first: ${code(`${brief(receiver)}${shown}${rest}.${name}`)}.`,
    fix: sure === undefined ? undefined : change(suffix(receiver, `${sure}()`)),
  };
});
