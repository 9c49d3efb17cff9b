import ts from "typescript";
import { usage } from "../../call.ts";
import { replace } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { partsOf } from "../../fits.ts";
import { classOf, onMissingMember } from "../../member.ts";
import { change } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { hasMember, isDictionary, signatureOf } from "../../shapes.ts";
import { synonymsOf } from "../../synonyms.ts";
import { contains } from "../../tree.ts";
import { a, brief, capital, code, listed, quote, typeText, withArticle } from "../../words.ts";

/** A method that is missing, what does its work, and the method that that takes. */
const STAND_INS: readonly (readonly [string, string, string])[] = [
  ["pure", "An arrow that ignores its input and gives `a` is `#.arr(() => a)`.", "arr"],
  ["fmap", "To change an arrow's output, follow it with `#.arr(f)`.", "arr"],
  [
    "bind",
    "To run two things in turn and combine their results, use `#.liftA2((a, b) => …, first, second)`.",
    "liftA2",
  ],
  ["bind", "Use `#.fmap`, and then `#.join` to make the two layers one.", "join"],
  ["fmap", "Use `#.bind`, with a function that wraps its result in `#.pure`.", "bind"],
  ["pure", "Start from `#.unit`, and use `#.fmap` to put your value in it.", "unit"],
];

/** `F.bind` where `F` is only an Applicative, or a method of one dictionary asked of another. */
export const otherClass = onMissingMember(({ fault, name, receiver, type, call }, scene) => {
  const owner = classOf(name) ?? synonymsOf(name).map(classOf).find(Boolean);
  if (!isDictionary(scene, type) || !owner) return undefined;
  const message = `${capital(quote(receiver))} has no ${code(name)}${/^\w+</.test(typeText(scene, type)) && !type.isIntersection() ? `: it is only ${a(scene, type)}` : ""}. That takes ${withArticle(owner)}.`;
  const holder = holdersOf(scene, name, receiver)
    .filter(({ declaration }) => ts.isIdentifier(receiver) && (call ?? ts.isParameter(declaration)))
    .slice(0, 3)
    .find((other) => cures(scene, fault, [replace(receiver, other.name)]));
  if (holder)
    return {
      message,
      advice: `Use ${code(`${holder.name}.${name}`)}.`,
      fix: change([replace(receiver, holder.name)]),
    };
  const own = scene.checker.resolveName(name, receiver, ts.SymbolFlags.Value, true);
  const signature =
    own && !(own.flags & ts.SymbolFlags.Alias) ? signatureOf(scene.checker.getTypeOfSymbol(own)) : undefined;
  const isElsewhere = own?.valueDeclaration && !contains(own.valueDeclaration, receiver);
  if (signature && isElsewhere)
    return {
      message,
      advice: `This file has its own ${code(name)}. Call that: ${usage(fault.node, signature)}.`,
    };
  const methods = partsOf(scene, { text: brief(receiver), type })
    .slice(0, 6)
    .map(({ text }) => code(text));
  const [, instead] =
    STAND_INS.find(([missing, , method]) => missing === name && hasMember(type, method)) ?? [];
  if (instead) return { message, advice: instead.replaceAll("#", brief(receiver)) };
  if (name === "mempty")
    return {
      message,
      advice:
        "There is no empty value to start from. Start from the first real item, and `append` the others to it.",
    };
  return { message, advice: `Build the answer from what it does have, such as ${listed(methods, "and")}.` };
});
