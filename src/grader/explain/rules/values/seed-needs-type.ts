import ts from "typescript";
import { annotate, insert } from "../../edits.ts";
import { clears, isUnknownName, subjectOf } from "../../fault.ts";
import { typePhrase } from "../../phrase.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { fits, isVague, resultOf, typeOf } from "../../shapes.ts";
import {
  ancestors,
  calleeName,
  descendants,
  isCallOf,
  isLambda,
  resultsOf,
  routineAround,
} from "../../tree.ts";
import { code, quote } from "../../words.ts";

/** A fold whose type was guessed from a first value such as `[]` or `Nothing`. */
export const seedNeedsType: Rule = (fault, scene) => {
  if (fault.kind !== "type" || isUnknownName(fault)) return undefined;
  const subject = subjectOf(fault);
  const folds = [...ancestors(subject), ...descendants(subject).slice(1, 8)].filter((node) =>
    isCallOf(node, "reduce", "reduceRight", "foldr", "foldl"),
  );
  return firstOf(folds.slice(0, 2), (call) => {
    const [step, seed] = call.arguments;
    if (!step || !seed || call.typeArguments) return undefined;
    const results = isLambda(step)
      ? resultsOf(step).map((result) => typeOf(scene, result))
      : [resultOf(typeOf(scene, step))];
    const whole = routineAround(call)?.type;
    const types = [scene.checker.getContextualType(call), ...results, whole && typeOf(scene, whole)]
      .filter((type) => type !== undefined)
      .filter((type) => !isVague(type));
    const isNative = isCallOf(call, "reduce", "reduceRight");
    const soFar = isLambda(step) ? step.parameters[calleeName(call)?.text === "foldr" ? 1 : 0] : undefined;
    const own = scene.source.statements
      .filter(ts.isTypeAliasDeclaration)
      .filter(({ typeParameters }) => !typeParameters)
      .map(({ name }) => typeOf(scene, name));
    const seedType = typeOf(scene, seed);
    return firstOf(
      [...types.slice(0, 3), ...own.filter((type) => fits(scene, seedType, type)).slice(0, 2)],
      (type) => {
        const { text, imports } = typePhrase(scene, type, call);
        const edits = isNative
          ? [insert(call.expression.end, `<${text}>`)]
          : soFar
            ? annotate(soFar, text)
            : [];
        if (edits.length === 0 || !clears(scene, fault, [...edits, ...imports])) return undefined;
        return {
          at: seed,
          message: `TypeScript guesses the type of the result so far from ${quote(seed)}, and guesses wrongly.`,
          advice: `Say what it is: ${code(isNative ? `${calleeName(call)?.text}<${text}>(…)` : `${soFar?.name.getText()}: ${text}`)}.`,
          fix: change([...edits, ...imports], "Add the type"),
        };
      },
    );
  });
};
