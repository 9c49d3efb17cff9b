import { gen, type Law, law } from "lawful/laws";
import type { Cli } from "../../shared.ts";

export interface Answer {
  readonly pure: <A>(a: A) => Cli<A>;
  readonly liftA2: <A, B, C>(
    f: (a: A, b: B) => C,
    p: Cli<A>,
    q: Cli<B>,
  ) => Cli<C>;
}

const flags = gen
  .list(gen.elements(["-a", "-b", "-c"]), 3)
  .map((names) => [...new Set(names)]);

const finding = (names: readonly string[]): Cli<readonly string[]> => ({
  names,
  run: (args) => args.filter((arg) => names.includes(arg)),
});

const echo = (names: readonly string[]): Cli<readonly string[]> => ({
  names,
  run: (args) => args,
});

function tooSoon(): never {
  throw new Error("Something was run before there were any arguments.");
}

export default ({ pure, liftA2 }: Answer): readonly Law[] => [
  law({
    name: "pure",
    statement: "pure(a) should have no names, and give a for any args",
    inputs: { a: gen.value, args: flags },
    got: ({ a, args }) => ({ names: pure(a).names, result: pure(a).run(args) }),
    expected: ({ a }) => ({ names: [], result: a }),
  }),
  law({
    name: "The static part",
    statement:
      "if p has the names ps and q has qs, liftA2(f, p, q) should have both, in that order",
    inputs: { ps: flags, qs: flags },
    got: ({ ps, qs }) =>
      liftA2(tooSoon, { names: ps, run: tooSoon }, { names: qs, run: tooSoon })
        .names,
    expected: ({ ps, qs }) => [...ps, ...qs],
    observe: (names) => [...new Set(names)],
  }),
  law({
    name: "The dynamic part",
    statement:
      "if p finds the flags ps and q finds qs, liftA2(pair, p, q).run(args) should pair what each finds in args",
    inputs: { ps: flags, qs: flags, args: flags },
    got: ({ ps, qs, args }) =>
      liftA2((a, b) => [a, b], finding(ps), finding(qs)).run(args),
    expected: ({ ps, qs, args }) => [
      finding(ps).run(args),
      finding(qs).run(args),
    ],
  }),
  law({
    name: "The whole command line",
    statement:
      "if p has the names ps and q has qs, each should still be run on all of args",
    inputs: { ps: flags, qs: flags, args: flags },
    got: ({ ps, qs, args }) =>
      liftA2((a, b) => ({ pSaw: a, qSaw: b }), echo(ps), echo(qs)).run(args),
    expected: ({ args }) => ({ pSaw: args, qSaw: args }),
  }),
];
