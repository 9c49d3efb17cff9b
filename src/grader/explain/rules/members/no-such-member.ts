import ts from "typescript";
import { usage } from "../../call.ts";
import { replace, unwrap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { onlyByPassing, partsOf } from "../../fits.ts";
import { onMissingMember } from "../../member.ts";
import { reachInside } from "../../reach.ts";
import { change } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import {
  fieldOf,
  is,
  isAction,
  isAll,
  isDictionary,
  isList,
  itemsOf,
  signatureOf,
  tagOf,
  tagsOf,
} from "../../shapes.ts";
import { a, brief, capital, code, listed, quote } from "../../words.ts";

const LIST_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(head|first|fst)$/, "[0]"],
  [/^(tail|rest)$/, ".slice(1)"],
  [/^last$/, ".at(-1)"],
  [/^(isEmpty|is_empty|empty)$/, ".length === 0"],
  [/^take$/, ".slice(0, n)"],
  [/^(drop|skip)$/, ".slice(n)"],
  [/^get$/, "[index]"],
];

/** Any other member that is not there. */
export const noSuchMember = onMissingMember(({ fault, name, receiver, type, access, call }, scene) => {
  const subject = capital(quote(receiver));
  if (is(type, ts.TypeFlags.Never))
    return {
      at: receiver,
      message: `${subject} has the type ${code("never")}, so TypeScript sees no value that it could be.`,
      advice:
        "If it comes from `[]` or `Nothing`, give that a type. If not, the tests above have already ruled out every case.",
    };
  const message = isDictionary(scene, type)
    ? `${subject} has no ${code(name)}.`
    : `${subject} is ${a(scene, type)}, which has no ${code(name)}.`;
  if (access && name === "value" && cures(scene, fault, unwrap(access, receiver))) {
    return {
      message,
      advice: `It is already the value itself, so leave ${code(".value")} off.`,
      fix: change(unwrap(access, receiver)),
    };
  }
  const [deeper] = partsOf(scene, { text: brief(receiver), type }).filter(
    (part) =>
      !isDictionary(scene, type) && partsOf(scene, part).some(({ text }) => text.endsWith(`.${name}`)),
  );
  if (deeper) return { message, advice: `It is one level further in: ${code(`${deeper.text}.${name}`)}.` };
  const owner =
    access &&
    namesAt(scene, receiver)
      .filter((other) => !other.isImport && fieldOf(scene, other.type, name))
      .slice(0, 3)
      .find((other) => cures(scene, fault, [replace(receiver, other.name)]));
  if (owner)
    return {
      message,
      advice: `${code(owner.name)} has one. If that is what you mean, write ${code(`${owner.name}.${name}`)}.`,
    };
  if (is(type, ts.TypeFlags.TypeParameter | ts.TypeFlags.Conditional)) {
    return {
      message: `${subject} is ${a(scene, type)}, which could be any type, so it has no ${code(name)} to rely on.`,
      advice: onlyByPassing(scene, receiver, type),
    };
  }
  const signature = signatureOf(type);
  if (signature)
    return {
      message,
      advice: `It is a function. Call it, as in ${usage(receiver, signature)}, and work with its result.`,
    };
  const spread =
    call && fieldOf(scene, scene.checker.getStringType(), name) && itemsOf(scene, type)
      ? 'It is a list, and that is for strings. Join it first, with `join("")`.'
      : undefined;
  const isText =
    is(type, ts.TypeFlags.StringLike) ||
    !!type.getProperties().find((member) => member.name.startsWith("__@iterator"));
  const asList =
    isText &&
    !itemsOf(scene, type) &&
    /^(map|filter|reduce|every|some|reverse|join|forEach|flatMap|find|length|sort)$/.test(name) &&
    !isAction(scene, type) &&
    !tagOf(scene, type);
  if (spread ?? asList)
    return {
      message,
      advice: spread ?? `That is for lists. Make one first: ${code(`[...${brief(receiver)}].${name}`)}.`,
    };
  const [, form] =
    isList(scene, type) || isAll(type, ts.TypeFlags.StringLike)
      ? (LIST_WORDS.find(([pattern]) => pattern.test(name)) ?? [])
      : [];
  if (form) return { message, advice: `Write ${code(brief(receiver) + form)}.` };
  if (isAll(type, ts.TypeFlags.NumberLike) && fieldOf(scene, scene.checker.getStringType(), name))
    return {
      message,
      advice: `That is for strings. Convert it first: ${code(`String(${brief(receiver)}).${name}`)}.`,
    };
  const usual = isAll(type, ts.TypeFlags.StringLike)
    ? "slice startsWith includes toLowerCase trim split replaceAll"
    : isList(scene, type)
      ? "length slice map filter reduce includes at"
      : undefined;
  if (usual)
    return {
      message,
      advice: `Build it from what JavaScript does have, such as ${listed(usual.split(" ").map(code), "and")}.`,
    };
  const members = partsOf(scene, { text: "", type }).map(({ text }) => text.slice(1));
  const close = members.filter(
    (member) =>
      member.toLowerCase().includes(name.toLowerCase()) ||
      (member.length > 3 && name.toLowerCase().includes(member.toLowerCase())),
  );
  const shown = (close.length > 0 ? close : members).slice(0, 8).map(code);
  const tags = tagsOf(scene, type);
  if (tags.length > 1)
    return {
      message,
      advice: `Test ${code(`${brief(receiver)}.tag`)}, which is ${listed(
        tags.map((tag) => code(`"${tag}"`)),
        "or",
      )}, and deal with each case.`,
    };
  const reach = isAction(scene, type) ? reachInside(scene, receiver, type) : undefined;
  if (reach) return { message, advice: reach.advice };
  return {
    message,
    advice:
      shown.length > 0
        ? `${isDictionary(scene, type) ? "Build that step from" : "Use one of"} the members that it has${members.length > shown.length ? ", such as" : ":"} ${listed(shown, "or")}.`
        : `Check that ${quote(receiver)} is the value that you mean, and use only what ${a(scene, type)} has.`,
  };
});
