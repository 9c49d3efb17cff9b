import type ts from "typescript";
import { cures } from "../../fault.ts";
import { onMissingMember } from "../../member.ts";
import { reachInside } from "../../reach.ts";
import { change } from "../../rule.ts";
import { casesOf, fieldOf, isAction, isPair, itemsOf } from "../../shapes.ts";
import { a, brief, capital, code, ordinal, quote } from "../../words.ts";

/** `m.length` where `m` is a `Maybe<string>`, or `items.name` for a list. */
export const memberOfContents = onMissingMember(({ fault, name, receiver, type }, scene) => {
  const has = (inner: ts.Type): boolean => casesOf(inner).some((part) => fieldOf(scene, part, name));
  const message = `${capital(quote(receiver))} is ${a(scene, type)}, and ${code(name)} belongs to what is inside it.`;
  const items = itemsOf(scene, type);
  if (items && isPair(scene, type)) {
    const index = items.findIndex(has);
    if (index >= 0)
      return {
        at: receiver,
        message,
        advice: `It is in the ${ordinal(index)} item: ${code(`${brief(receiver)}[${index}].${name}`)}.`,
      };
    return {
      message: `${capital(quote(receiver))} is ${a(scene, type)}, whose items have places and no names.`,
      advice: `Read them as ${code(`${brief(receiver)}[0]`)} and ${code(`${brief(receiver)}[1]`)}, or take it apart with square brackets: ${code("const [first, second] = …")}.`,
    };
  }
  if (items?.some(has))
    return {
      at: receiver,
      message,
      advice: `Go through its items, as in ${code(`${brief(receiver)}.map((item) => item.${name})`)}, or pick one by its index.`,
    };
  const reach =
    reachInside(scene, receiver, type, has) ??
    (isAction(scene, type) && ["value", "result"].includes(name)
      ? reachInside(scene, receiver, type)
      : undefined);
  return (
    reach && {
      at: receiver,
      message,
      advice: reach.advice,
      fix: reach.edits && cures(scene, fault, reach.edits) ? change(reach.edits) : undefined,
    }
  );
});
