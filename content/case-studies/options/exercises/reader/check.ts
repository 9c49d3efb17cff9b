import { type Gen, gen, type Law, law } from "lawful/laws";
import * as O from "lawful/options";

export interface Answer {
  readonly size: O.Parser<{ readonly width: number; readonly height: number }>;
}

const n = gen.intBetween(1, 2000);
const good = gen.tuple(n, n).map((sides) => sides.join("x"));
const message = "expected WIDTHxHEIGHT";

export default ({ size }: Answer): readonly Law[] => {
  function run(text: string): unknown {
    const result = O.execParserPure(O.defaultPrefs, O.info(size), [
      `--size=${text}`,
    ]);
    if (result.tag === "Right") return result.value;
    const printed = O.renderFailure(result.value, "resize");
    return `refused: ${printed.includes(message) ? message : printed}`;
  }

  const refuses = (text: Gen<string>) =>
    law({
      name: "Bad sizes",
      statement: "--size should refuse text with the message, and not throw",
      inputs: { text },
      got: ({ text }) => run(text),
      expected: (): unknown => `refused: ${message}`,
    });
  return [
    law({
      name: "Good sizes",
      statement: "--size should read width and height",
      inputs: { width: n, height: n },
      got: ({ width, height }) => run(`${width}x${height}`),
      expected: ({ width, height }): unknown => ({ width, height }),
    }),
    refuses(
      gen.elements([
        "big",
        "800",
        "x600",
        "800x",
        "800X600",
        "1e3x600",
        "800x 600",
        "800x00",
      ]),
    ),
    refuses(
      gen.oneOf([
        n.map((n) => `0x${n}`),
        n.map((n) => `${n}x0`),
        gen
          .tuple(good, gen.elements(["x1", ".5", "px"]))
          .map((parts) => parts.join("")),
        good.map((text) => `-${text}`),
      ]),
    ),
    law({
      name: "Still required",
      statement: "an empty command line should be refused",
      inputs: {},
      got: () =>
        O.evalParser(size).tag === "Nothing" ? "refused" : "accepted",
      expected: () => "refused",
    }),
  ];
};
