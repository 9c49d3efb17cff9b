import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { onRefusedCall } from "../../call.ts";
import { doBlockAround } from "../../do-block.ts";
import { insert } from "../../edits.ts";
import { clears, cures } from "../../fault.ts";
import { reachable } from "../../fits.ts";
import { classOf } from "../../member.ts";
import { libraryValue, methodFor, type Phrase } from "../../phrase.ts";
import { change } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import { isDictionary, isVague, parameterTypes, resultOf, signatureOf, typeOf } from "../../shapes.ts";
import { calledBy } from "../../tree.ts";
import { brief, capital, code, quote, typeText, withArticle } from "../../words.ts";

/** `guard(c)` for `guard(List)(c)`, or `Do(function* …)` with no monad. */
export const missingDictionary = onRefusedCall(({ fault, call, args, signature }, scene) => {
  const [needed] = parameterTypes(scene, signature);
  const [first] = args;
  if (
    !needed ||
    !isDictionary(scene, needed) ||
    args.some((argument) => isDictionary(scene, typeOf(scene, argument)))
  )
    return undefined;
  const made = first && resultOf(typeOf(scene, first));
  if ((made && isDictionary(scene, made)) || (first && isVague(typeOf(scene, first)))) return undefined;
  const owner = /^\w+/.exec(typeText(scene, needed))?.[0] ?? "class";
  const named =
    first && ts.isIdentifier(first)
      ? libraryValue(scene, first.text.replace(/^./, (letter) => letter.toLowerCase()) + owner, call)
      : undefined;
  if (first && named) {
    return {
      at: first,
      message: `${capital(quote(call.expression))} needs ${withArticle(owner)} dictionary, but ${quote(first)} only makes values.`,
      advice: `Its dictionary is made by ${code(`${named.text}(…)`)}. Import that, and pass what it returns.`,
    };
  }
  if (first && calledBy(call) && args.length === signature.parameters.length) return undefined;
  const isAlone = signature.parameters.length === 1 && first !== undefined;
  if (isAlone ? !signatureOf(signature.getReturnType()) : args.length >= signature.parameters.length)
    return undefined;

  const inLayers = [
    scene.checker.getContextualType(call),
    ...args.map((argument) => typeOf(scene, argument)).flatMap((type) => [resultOf(type), type]),
  ];
  const methods = needed
    .getProperties()
    .map(({ name }) => name)
    .filter(classOf);
  const candidates: Phrase[] = [
    ...[doBlockAround(call)?.dictionary.getText()].flatMap((text) => (text ? [{ text, imports: [] }] : [])),
    ...reachable(scene, namesAt(scene, call))
      .filter(({ type }) => methods.every((name) => type.getProperty(name)) && isDictionary(scene, type))
      .map(({ text }) => ({ text, imports: [] })),
    ...inLayers
      .flatMap((type) => (type && methodFor(scene, type, methods[0] ?? "fmap", call)) ?? [])
      .map((phrase) => ({ ...phrase, text: phrase.text.replace(/\.\w+$/, "") })),
  ];
  const editsFor = ({ text, imports }: Phrase): Edit[] => [
    insert(call.arguments.pos, text + (isAlone ? ")(" : first ? ", " : "")),
    ...imports,
  ];
  const distinct = candidates.filter(
    ({ text }, index) => candidates.findIndex((other) => other.text === text) === index,
  );
  const working = distinct.slice(0, 5).filter((candidate) => cures(scene, fault, editsFor(candidate)));
  const clearing = working.filter((candidate) => clears(scene, fault, editsFor(candidate)));
  const [sure, rival] = clearing.length > 0 ? clearing : working;
  const name = sure?.text ?? "dictionary";
  const form = `${brief(call.expression)}(${name}${isAlone ? ")(…)" : first ? ", …)" : ")"}`;
  return {
    at: call,
    message: `${capital(quote(call.expression))} first needs ${withArticle(owner)} dictionary, and is not given one.`,
    advice: `${isAlone ? "The dictionary goes in a call of its own" : "Pass it in"}: ${code(form)}.`,
    fix: sure && !rival ? change(editsFor(sure)) : undefined,
  };
});
