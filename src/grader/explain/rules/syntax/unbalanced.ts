import type { Edit } from "../../../types/type-problem.ts";
import { insert, remove } from "../../edits.ts";
import { change, type Rule } from "../../rule.ts";
import type { Scene } from "../../scene.ts";
import {
  bareLine,
  CLOSERS,
  compiles,
  endsValue,
  isCloser,
  isOpener,
  lineAt,
  parses,
  type Token,
  tokenIndex,
  tokens,
} from "../../text.ts";
import { code } from "../../words.ts";

const MAX_PLACES = 14;

function indentAt(scene: Scene, { start }: Token): number {
  return bareLine(scene, start).text.search(/\S/);
}

/** The first bracket without a partner. One that starts its line is taken to close a line of the same indent. */
function lonely(scene: Scene, pair: readonly [string, string]): { token: Token; until: number } | undefined {
  const open: Token[] = [];
  const isSurplus =
    tokens(scene).filter(({ text }) => text === pair[1]).length >
    tokens(scene).filter(({ text }) => text === pair[0]).length;
  for (const token of tokens(scene)) {
    if (isOpener(token)) open.push(token);
    if (!isCloser(token)) continue;
    const partner = open.pop();
    const isFirstOnLine = bareLine(scene, token.start).start + indentAt(scene, token) === token.start;
    const agrees = partner && CLOSERS[partner.text] === token.text;
    const shift = partner && isFirstOnLine ? indentAt(scene, token) - indentAt(scene, partner) : 0;
    if (isSurplus && token.text === pair[1] && (!agrees || shift > 0)) return { token, until: token.end };
    if (!isSurplus && partner?.text === pair[0] && (!agrees || shift < 0))
      return { token: partner, until: token.start };
  }
  const token = open.findLast(({ text }) => text === pair[0]);
  return token && { token, until: scene.code.length };
}

/** More of one bracket than of its partner. The place for the cure is the one where the code then compiles. */
export const unbalanced: Rule = (fault, scene) => {
  if (fault.kind !== "syntax") return undefined;
  const all = tokens(scene);
  const count = (bracket: string): number => all.filter(({ text }) => text === bracket).length;
  const uneven = Object.entries(CLOSERS).filter(([open, close]) => count(open) !== count(close));
  const [pair, other] = uneven;
  const found = pair && lonely(scene, pair);
  if (!pair || !found) return undefined;
  const [open, close] = pair;
  const { token, until } = found;
  const surplus = count(close) - count(open);
  const back = (limit: number, test: (token: Token) => boolean): Token[] =>
    all
      .filter((near) => near.start <= limit && test(near))
      .slice(-MAX_PLACES)
      .reverse();

  if (other) {
    const wrong = all[tokenIndex(scene, fault.start)];
    const edits =
      wrong && isCloser(wrong)
        ? uneven.map(([, text]) => [{ ...wrong, text }]).find((edit) => parses(scene, edit))
        : undefined;
    const [edit] = edits ?? [];
    if (wrong && edits && edit)
      return {
        at: wrong,
        message: `The bracket that is open here needs a ${code(edit.text)}, but this is a ${code(wrong.text)}.`,
        advice: `Write ${code(edit.text)}.`,
        fix: change(edits),
      };
  }

  if (surplus > 0) {
    const places = back(Math.max(fault.start, token.start), ({ text }) => text === close);
    const place = places.find((near) => compiles(scene, [remove(near.start, near.end)]));
    const message = `There is one ${code(close)} more than there are ${code(open)} to close.`;
    if (place)
      return {
        at: place,
        message,
        advice: "Take this one out.",
        fix: change([remove(place.start, place.end)], "Take it out"),
      };
    return {
      at: token,
      message,
      advice: `Take out a ${code(close)} here or just before, or add the ${code(open)} that it was meant to close.`,
    };
  }

  const text = close.repeat(-surplus);
  const limit = close === "}" ? until - 1 : Math.min(until, fault.start);
  const places = back(
    limit,
    (near) => near.start >= token.start && (endsValue(near) || near.text === ";" || near === token),
  );
  const editsAt = (near: Token): Edit[] => {
    const isBlockEnd =
      close === "}" &&
      lineAt(scene, near.start) > lineAt(scene, token.start) &&
      /^\s*\n/.test(scene.code.slice(near.end));
    return [insert(near.end, isBlockEnd ? `\n${" ".repeat(indentAt(scene, token))}${text}` : text)];
  };
  const place = places.find((near) => compiles(scene, editsAt(near)));
  if (!place)
    return {
      at: token,
      message: `This ${code(open)} is never closed.`,
      advice: `Add the ${code(close)} that goes with it. Each ${code(open)} inside it needs one of its own.`,
    };
  return {
    at: place,
    message: `A ${code(open)} on line ${lineAt(scene, token.start)} is never closed.`,
    advice: `Add ${code(text)} after the marked place.`,
    fix: change(editsAt(place), "Add it"),
  };
};
