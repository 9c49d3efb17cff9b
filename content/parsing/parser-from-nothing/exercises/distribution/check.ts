import { equals, Maybe } from "lawful";
import { type Law, law } from "lawful/laws";
import { literal, type Parser } from "../../shared.ts";

export interface Answer {
  readonly counterexample: {
    readonly u: string;
    readonly v: string;
    readonly last: string;
    readonly input: string;
  };
}

const alt =
  (p: Parser<string>, q: Parser<string>): Parser<string> =>
  (input) =>
    Maybe.alt(p(input), q(input));

const apSecond =
  (p: Parser<string>, q: Parser<string>): Parser<string> =>
  (input) =>
    Maybe.bind(p(input), ([, rest]) => q(rest));

export default ({ counterexample }: Answer): readonly Law[] => [
  law({
    name: "Your counterexample",
    statement: "shared(input) and spelledOut(input) should differ",
    inputs: {},
    got: (): unknown => {
      const { u, v, last, input } = counterexample;
      if (!u || !v || !last) return "one of the words is empty";
      const [p, q, k] = [literal(u), literal(v), literal(last)];
      const shared = apSecond(alt(p, q), k)(input);
      const spelledOut = alt(apSecond(p, k), apSecond(q, k))(input);
      return equals(shared, spelledOut) ? { bothGive: shared } : "they differ";
    },
    expected: () => "they differ",
  }),
];
