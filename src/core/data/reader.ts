import { type MonadFix, monadFix } from "../class/monad-fix.ts";
import type { MonadReader } from "../class/monad-reader.ts";
import { environmentReader, fixTransition, runTransitions, type Transition } from "../internal/context.ts";
import { type Computation, inside, recorder } from "../internal/steps.ts";
import type { Kind } from "../kind.ts";

/** What a step hands on is left `unknown`, so that a Reader that needs less fits where more is on offer. */
type Reading<R> = (environment: R) => readonly [result: unknown, next: unknown];

// A whole Reader hands on the environment that it was given, because `local` puts it back.
const transitionsOf = <R, A>(m: Reader<R, A>) => m as Computation<Transition<R>, A>;

/**
 * A computation that reads an environment: in effect, a function from the environment to a result.
 * `asks` makes one of such a function and `runReader` turns it back. Unlike a chain of plain
 * functions, a chain of Readers can be of any length.
 *
 * @haskell newtype Reader r a = Reader { runReader :: r -> a }
 * @example
 * import { Reader, runReader } from "lawful";
 *
 * const R = Reader<{ host: string; port: number }>();
 * const address = R.liftA2((host, port) => `${host}:${port}`, R.asks((c) => c.host), R.asks((c) => c.port));
 * runReader(address, { host: "example.org", port: 80 }); // => "example.org:80"
 */
export interface Reader<R, A> extends Computation<Reading<R>, A> {
  readonly tag: "Reader";
}

/**
 * `Reader` with the type of its environment fixed and its result slot open.
 *
 * @haskell Reader r :: Type -> Type
 */
export interface ReaderKind<R> extends Kind {
  readonly type: Reader<R, this["A"]>;
}

/**
 * The instances of `Reader` for one type of environment. `bind` hands the same environment to both
 * computations.
 *
 * @haskell m >>= k = reader (\r -> runReader (k (runReader m r)) r)
 * @example
 * import { Reader, runReader } from "lawful";
 *
 * const R = Reader<number>();
 * runReader(R.liftA2((inner, outer) => [inner, outer], R.local((n) => n + 1, R.ask), R.ask), 1); // => [2, 1]
 */
export function Reader<R>(): MonadReader<R, ReaderKind<R>> & MonadFix<ReaderKind<R>> {
  const { monad, perform } = recorder<ReaderKind<R>, Transition<R>>(
    (step) => ({ tag: "Reader", [inside]: step }),
    true,
  );
  return {
    ...environmentReader<R, ReaderKind<R>>(monad, perform),
    ...monadFix<ReaderKind<R>>({
      ...monad,
      mfix: <A>(f: (self: () => A) => Reader<R, A>) =>
        perform<A>(fixTransition<R, A>("Reader", (self) => transitionsOf(f(self)))),
    }),
  };
}

/**
 * Runs a computation in an environment.
 *
 * @haskell runReader :: Reader r a -> r -> a
 */
export const runReader = <R, A>(m: Reader<R, A>, environment: NoInfer<R>): A =>
  runTransitions("Reader", transitionsOf(m), environment)[0];
