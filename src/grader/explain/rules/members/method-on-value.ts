import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { replace } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { classOf, onMissingMember } from "../../member.ts";
import { libraryValue, methodFor, type Phrase, serves } from "../../phrase.ts";
import { reachInside } from "../../reach.ts";
import { change } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { fieldOf, hasMember, is, isDictionary, isVague, layerOf, tagsOf } from "../../shapes.ts";
import { synonymsOf } from "../../synonyms.ts";
import { calledBy } from "../../tree.ts";
import { a, brief, capital, code, listed, quote } from "../../words.ts";

/** `fa.map(f)` or `x.equals(y)`. Values have no methods here: dictionaries do. */
export const methodOnValue = onMissingMember(({ fault, name, receiver, type, call }, scene) => {
  if (!call || isDictionary(scene, type) || isVague(type)) return undefined;
  const self = receiver.getText();
  const args = call.arguments.map((argument) => argument.getText());
  const names = [...new Set([name, ...synonymsOf(name)])];
  const functions = names.flatMap((method): Phrase[] => {
    const found = [
      methodFor(scene, type, method, call),
      ...holdersOf(scene, method, call)
        .filter(
          (holder) =>
            !hasMember(holder.type, "fmap") || !layerOf(scene, type) || serves(scene, holder.type, type),
        )
        .map((holder) => ({ text: `${holder.name}.${method}`, imports: [] })),
      libraryValue(scene, method, call, classOf(method) && "lawful"),
    ];
    return found
      .filter((phrase) => phrase !== undefined)
      .filter((phrase, index, all) => all.findIndex((other) => other.text === phrase.text) === index);
  });
  const isLast = (text: string): boolean =>
    /(fmap|contramap|bimap|fold\w+|fromMaybe|label|mapConst|count|extend|option)$/.test(text);
  const forms = functions.slice(0, 4).flatMap((phrase) => {
    const orders = [
      [self, ...args],
      [...args, self],
    ];
    return (isLast(phrase.text) ? orders.reverse() : orders).map((order) => ({ ...phrase, order }));
  });
  const editsFor = ({ text, imports, order }: (typeof forms)[number]): Edit[] => [
    replace(call, `${text}(${order.join(", ")})`),
    ...imports,
  ];
  const sure = forms.find((form) => cures(scene, fault, editsFor(form)));
  const likely =
    sure ??
    (forms[0]?.text.includes(".") &&
    (layerOf(scene, type) || classOf(name) || is(type, ts.TypeFlags.TypeParameter)) &&
    !reachInside(
      scene,
      receiver,
      type,
      (inner) => !!fieldOf(scene, inner, name) && !classOf(synonymsOf(name)[0] ?? name),
    )
      ? forms[0]
      : undefined);
  const message = `${capital(quote(receiver))} is ${a(scene, type)}, which has no method ${code(name)}.`;
  if (likely) {
    const shown = likely.order.map((text) => (text.length > 14 ? "…" : text)).join(", ");
    const chain =
      ts.isPropertyAccessExpression(call.parent) && calledBy(call.parent)
        ? " The same goes for each call in the chain."
        : "";
    return {
      message,
      advice: `Pass it as an argument instead: ${code(`${likely.text}(${shown})`)}.${chain}`,
      fix: sure && change(editsFor(sure)),
    };
  }
  const tags = tagsOf(scene, type);
  if (tags.length < 2 || reachInside(scene, receiver, type, (inner) => !!fieldOf(scene, inner, name)))
    return undefined;
  return {
    message,
    advice: `It is plain data. Test ${code(`${brief(receiver)}.tag`)}, which is ${listed(
      tags.map((tag) => code(`"${tag}"`)),
      "or",
    )}, and deal with each case.`,
  };
});
