import { Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import * as P from "lawful/parser";
import { outcome } from "../../shared.ts";

export interface Answer {
  readonly step: P.Parser<number | string>;
}

const opening = gen.elements(["wait ", "wait  ", "wait   "]);
const n = gen.intBetween(0, 999);

export default ({ step }: Answer): readonly Law[] => [
  law({
    name: "Pauses",
    statement: "step should read text as a number of seconds",
    inputs: { text: gen.tuple(opening, n).map(([o, n]) => `${o}${n}s`) },
    got: ({ text }) => outcome(step, text),
    expected: ({ text }): unknown => Number(text.slice(4, -1)),
  }),
  law({
    name: "Names",
    statement: "step should read text as a name",
    inputs: {
      text: gen
        .nonEmpty(gen.elements(["wait", "er", "w", "build"]), 3)
        .map((parts) => parts.join("")),
    },
    got: ({ text }) => outcome(step, text),
    expected: ({ text }): unknown => text,
  }),
  law({
    name: "A broken pause",
    statement: "the error in text should be at the x",
    inputs: {
      text: gen
        .tuple(opening, gen.oneOf([n.map(String), gen.constant("")]))
        .map(([o, n]) => `${o}${n}x`),
    },
    got: ({ text }) => outcome(step, text),
    expected: ({ text }): unknown => `an error at column ${text.length}`,
  }),
  law({
    name: "It accepts nothing new",
    statement: "parseMaybe(step, text) should still fail",
    inputs: {
      text: gen.elements([
        "wait5s",
        "wait 5",
        "wait ",
        "wait\t5s",
        "wait\n5s",
        "build 5s",
        "waiter 5s",
        "",
      ]),
    },
    got: ({ text }) => P.parseMaybe(step, text),
    expected: () => Nothing,
  }),
];
