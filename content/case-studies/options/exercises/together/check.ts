import { Just, type Maybe, Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import type * as O from "lawful/options";
import { run } from "../../shared.ts";

export interface Answer {
  readonly tls: O.Parser<Maybe<string>>;
}

const args = gen
  .elements(["a.pem", "site.crt", ""])
  .chain((file) =>
    gen.elements<readonly string[]>([
      [],
      ["--tls"],
      ["--cert", file],
      ["--tls", "--cert", file],
      ["--cert", file, "--tls"],
    ]),
  );

export default ({ tls }: Answer): readonly Law[] => [
  law({
    name: "Both or neither",
    statement: "tls should accept args only if it has both options or neither",
    inputs: { args },
    got: ({ args }) => run(tls, args),
    expected: ({ args }): unknown => {
      if (args.length === 0) return Nothing;
      return args.length === 3
        ? Just(args[args.indexOf("--cert") + 1])
        : "refused";
    },
  }),
];
