import type { Edit, Span } from "../../../types/type-problem.ts";
import { insert, remove } from "../../edits.ts";
import { change, type Rule } from "../../rule.ts";
import type { Scene } from "../../scene.ts";
import {
  closerOf,
  compiles,
  endsValue,
  isCloser,
  isOpener,
  readsPast,
  tokenIndex,
  tokens,
} from "../../text.ts";
import { code } from "../../words.ts";

interface Repair {
  readonly at: Span;
  readonly edits: readonly Edit[];
  readonly message: string;
  readonly advice: string;
}

function repairsAt(scene: Scene, index: number): Repair[] {
  const all = tokens(scene);
  const [before, token] = [all[index - 1], all[index]];
  if (!before || !token) return [];
  const add = (text: string, message: string): Repair => ({
    at: before,
    edits: [insert(before.end, text)],
    message,
    advice: `Add ${code(text.trim())} after ${code(before.text)}.`,
  });
  const put = (text: string, message: string): Repair => ({
    at: token,
    edits: [{ ...token, text }],
    message,
    advice: `Write ${code(text)} in its place.`,
  });
  const isAdjacent =
    endsValue(before) && !isCloser(token) && (endsValue(token) || isOpener(token) || token.text === "...");
  const last = isOpener(token)
    ? closerOf(all, index)
    : all
        .slice(index)
        .find((near, step) => /^[;,:)\]}]$/.test(all[index + step + 1]?.text ?? ";") && endsValue(near));
  const call = last && {
    at: token,
    edits: [{ start: before.end, end: token.start, text: "(" }, insert(last.end, ")")],
  };
  return [
    ...(token.text === "="
      ? [
          put(":", "A field of an object takes its value with `:`, not `=`."),
          put("=>", "A function needs `=>` between its parameters and its body."),
        ]
      : []),
    ...(token.text === ";"
      ? [put(",", "The parts of an object, a list or a call are separated by `,`, not `;`.")]
      : []),
    ...(token.text === ":" ? [put("=", "A variable takes its value with `=`, not `:`.")] : []),
    ...(isAdjacent ? [add(",", "Two things stand side by side here with no comma between them.")] : []),
    ...(isAdjacent && call
      ? [
          {
            ...call,
            message: `${code(before.text)} is followed by a value with no brackets.`,
            advice: `In TypeScript a call needs them: ${code(`${before.text}(…)`)}.`,
          },
        ]
      : []),
    ...(endsValue(before) || before.text === ">"
      ? [add(" =>", "A function needs `=>` between its parameters and its body.")]
      : []),
    ...(isAdjacent
      ? [add(" =", "A declaration needs `=` before its value."), add(":", "A `:` is missing here.")]
      : []),
    ...(/^(,|;|=>|const|let|function|return)$/.test(token.text) || token.text === before.text
      ? [
          {
            at: token,
            edits: [remove(token.start, token.end)],
            message: `This ${code(token.text)} does not belong here.`,
            advice: "Take it out.",
          },
        ]
      : []),
  ];
}

/** One mark that is missing, extra or wrong. It is believed if the code then compiles. */
export const oneToken: Rule = (fault, scene) => {
  if (fault.kind !== "syntax") return undefined;
  const index = tokenIndex(scene, fault.start);
  const repairs = [index, index - 1, index + 1].flatMap((place) => repairsAt(scene, place));
  const sure = repairs.find(({ edits }) => compiles(scene, edits));
  if (sure) return { ...sure, fix: change(sure.edits) };
  return repairsAt(scene, index)
    .slice(0, 1)
    .find(({ edits }) => readsPast(scene, fault, edits));
};
