import { Do, type Either, type Kind, Left, type Monad, type Of, Right } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/** A loop's seed: the round that it is in, and a value. */
type Seed = readonly [round: number, value: unknown];

const LAST_ROUND = 3;

/**
 * The laws of a Monad: left and right identity and associativity, and that `ap`, `tailRec` and `Do`
 * (which trusts `resumesOnce`) agree with `bind`. Its superclasses' laws are in `functorLaws` and
 * `applicativeLaws`.
 *
 * @haskell pure a >>= k = k a; m >>= pure = m; (m >>= k) >>= h = m >>= (\x -> k x >>= h)
 * @example
 * import { List } from "lawful";
 * import { assertLaws, gen, monadLaws } from "lawful/laws";
 *
 * assertLaws(monadLaws(List, { gen: gen.list })); // => undefined
 */
export function monadLaws<M extends Kind>(M: Monad<M>, subject: Subject<NoInfer<M>>): readonly Law[] {
  const { observe } = subject;
  const a = gen.value;
  const m = subject.gen(a);
  const k = gen.fn(m);

  type Step = (a: unknown) => Of<M, Either<unknown, unknown>>;

  // A generated step might go round for ever, so its last round always ends the loop.
  const bounded =
    (step: Step) =>
    ([round, value]: Seed) =>
      M.fmap<Either<unknown, unknown>, Either<Seed, unknown>>(
        (next) =>
          next.tag === "Left" && round < LAST_ROUND ? Left([round + 1, next.value]) : Right(next.value),
        step(value),
      );

  const recurse = (step: Step, seed: Seed): Of<M, unknown> =>
    M.bind(bounded(step)(seed), (next) =>
      next.tag === "Left" ? recurse(step, next.value) : M.pure(next.value),
    );

  return [
    law({
      name: "Monad left identity",
      statement: "bind(pure(a), k) should equal k(a)",
      inputs: { a, k },
      got: ({ a, k }) => M.bind(M.pure(a), k),
      expected: ({ a, k }) => k(a),
      observe,
    }),
    law({
      name: "Monad right identity",
      statement: "bind(m, pure) should equal m",
      inputs: { m },
      got: ({ m }) => M.bind(m, M.pure),
      expected: ({ m }) => m,
      observe,
    }),
    law({
      name: "Monad associativity",
      statement: "bind(bind(m, k), h) should equal bind(m, x => bind(k(x), h))",
      inputs: { m, k, h: k },
      got: ({ m, k, h }) => M.bind(M.bind(m, k), h),
      expected: ({ m, k, h }) => M.bind(m, (x) => M.bind(k(x), h)),
      observe,
    }),
    law({
      name: "Monad ap",
      statement: "ap(mf, m) should equal bind(mf, f => bind(m, x => pure(f(x))))",
      inputs: { mf: subject.gen<(x: unknown) => unknown>(gen.fn(a)), m },
      got: ({ mf, m }) => M.ap(mf, m),
      expected: ({ mf, m }) => M.bind(mf, (f: (x: unknown) => unknown) => M.bind(m, (x) => M.pure(f(x)))),
      observe,
    }),
    law({
      name: "Monad tailRec",
      statement: "up to three rounds of tailRec(step, a) should equal the same loop written with bind",
      inputs: { step: gen.fn(subject.gen(gen.either(a, a))), a },
      got: ({ step, a }) => M.tailRec(bounded(step), [1, a]),
      expected: ({ step, a }) => recurse(step, [1, a]),
      observe,
    }),
    law({
      name: "Monad Do",
      statement: "a Do block that runs m and then k of its result should equal bind(m, k)",
      inputs: { m, k },
      got: ({ m, k }) =>
        Do(M, function* ($) {
          return yield* $(k(yield* $(m)));
        }),
      expected: ({ m, k }) => M.bind(m, k),
      observe,
    }),
  ];
}
