import { Just, Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import * as P from "lawful/parser";

export interface Answer {
  readonly point: P.Parser<{ readonly x: number; readonly y: number }>;
}

const gap = gen.elements(["", " ", "  ", "\n", "\t", "\r\n"]);
const n = gen.intBetween(0, 99);
const spaced = gen
  .tuple(gap, gap, n, gap, gap, n, gap, gap)
  .map(([a, b, x, c, d, y, e, f]) => `${a}(${b}${x}${c},${d}${y}${e})${f}`);

export default ({ point }: Answer): readonly Law[] => [
  law({
    name: "Spaces around tokens",
    statement: "parseMaybe(point, text) should ignore the white space",
    inputs: { text: spaced },
    got: ({ text }) => P.parseMaybe(point, text),
    expected: ({ text }) => {
      const [x = 0, y = 0] = (text.match(/\d+/g) ?? []).map(Number);
      return Just({ x, y });
    },
  }),
  law({
    name: "Still a point",
    statement:
      "parseMaybe(point, text) should refuse a split number or a missing token",
    inputs: {
      text: gen.oneOf([
        spaced.map((text) => text.replace(/\d/, "$& 0")),
        gen
          .tuple(spaced, gen.elements([",", "(", ")"]))
          .map(([text, token]) => text.replace(token, " ")),
      ]),
    },
    got: ({ text }) => P.parseMaybe(point, text),
    expected: () => Nothing,
  }),
];
