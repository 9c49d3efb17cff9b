import { gen, type Gen, type Law, law } from "lawful/laws";
import type * as P from "lawful/parser";
import { joined, outcome } from "../../shared.ts";

export interface Answer {
  readonly number: P.Parser<number>;
}

const whole = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** Whether some number begins with this text. */
const couldGoOn = (text: string) => whole.test(text) || whole.test(`${text}0`);

function meaning(text: string): unknown {
  if (whole.test(text)) return Number(text);
  let good = 0;
  while (good < text.length && couldGoOn(text.slice(0, good + 1))) good++;
  return `an error at column ${good + 1}`;
}

const sign = gen.elements(["", "-"]);
const integer = gen.elements(["1", "0", "90", "205"]);
const fraction = gen.elements(["", ".5", ".025"]);
const exponent = gen.elements(["", "e2", "E+1", "e-02"]);

export default ({ number }: Answer): readonly Law[] => {
  const reads = (name: string, statement: string, text: Gen<string>) =>
    law({
      name,
      statement,
      inputs: { text },
      got: ({ text }) => outcome(number, text),
      expected: ({ text }) => meaning(text),
    });
  const atTheMistake =
    "the error should be at the first character of text that cannot belong to a number";

  return [
    reads(
      "Numbers",
      "the value should be Number(text)",
      joined(sign, integer, fraction, exponent),
    ),
    reads(
      "A broken ending",
      atTheMistake,
      joined(
        sign,
        integer,
        fraction,
        gen.elements([".", ".x", ".e1", "e", "E+", "e-x", "e+-1", "e1.5", "x"]),
      ),
    ),
    reads(
      "A broken beginning",
      atTheMistake,
      joined(sign, gen.elements(["01", "00", "+1", "-", ".5", "x"]), fraction),
    ),
  ];
};
