import { gen, type Law, law } from "lawful/laws";
import type * as O from "lawful/options";
import { run } from "../../shared.ts";

export interface Answer {
  readonly tail: O.Parser<{
    readonly lines: number;
    readonly follow: boolean;
    readonly file: string;
  }>;
}

const options = gen
  .tuple(
    gen.elements(["", "--lines=", "-n"]),
    gen.intBetween(0, 99),
    gen.elements<string[]>([[], ["--follow"], ["-f"]]),
  )
  .map(([name, n, follow]) => [...(name ? [name + n] : []), ...follow]);

export default ({ tail }: Answer): readonly Law[] => [
  law({
    name: "The settings",
    statement: "tail should read the command line [...options, file]",
    inputs: { options, file: gen.elements(["a.log", "notes.txt"]) },
    got: ({ options, file }) => run(tail, [...options, file]),
    expected: ({ options, file }): unknown => ({
      lines: Number(/\d+/.exec(options.join(" "))?.[0] ?? 10),
      follow: options.some((option) => option.includes("-f")),
      file,
    }),
  }),
  law({
    name: "Mistakes",
    statement: "tail should refuse args, which lacks a file or a whole number",
    inputs: {
      args: gen.oneOf([
        options,
        gen.elements(["ten", "1.5"]).map((n) => ["-n", n, "a.log"]),
      ]),
    },
    got: ({ args }) => run(tail, args),
    expected: (): unknown => "refused",
  }),
];
