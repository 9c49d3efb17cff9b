import { type Exit, type MonadCont, monadCont } from "../class/monad-cont.ts";
import {
  advance,
  answer,
  type Computation,
  inside,
  type Position,
  recorder,
  type Rest,
  startOf,
} from "../internal/steps.ts";
import type { Kind } from "../kind.ts";
import { type Either, Left, Right } from "./either.ts";

/** Given the rest of the run, an operation says where to go on from, or gives the final answer. */
// `R` is both taken and given, which TypeScript can miss in a recursive type. So `Cont` says `in out`.
type Control<R> = (rest: Rest<Control<R>>) => Either<Position<Control<R>>, R>;

/**
 * A computation that is handed what comes after it, as a function from its result to the final
 * answer `R`. It may call that continuation once, never or many times.
 *
 * @haskell newtype Cont r a = Cont { runCont :: (a -> r) -> r }
 * @example
 * import { Cont, runCont } from "lawful";
 *
 * const C = Cont<string>();
 * const both: Cont<string, number> = C.cont((k) => `${k(1)} or ${k(2)}`);
 * runCont(C.fmap((n) => n * 10, both), String); // => "10 or 20"
 */
export interface Cont<in out R, A> extends Computation<Control<R>, A> {
  readonly tag: "Cont";
}

/**
 * `Cont` with the type of its final answer fixed and its result slot open.
 *
 * @haskell Cont r :: Type -> Type
 */
export interface ContKind<R> extends Kind {
  readonly type: Cont<R, this["A"]>;
}

/**
 * The dictionary of {@link Cont}.
 *
 * @haskell instance MonadCont (Cont r)
 */
export interface ContMonad<R> extends MonadCont<ContKind<R>> {
  /**
   * Makes a computation of a function that takes the continuation. Calling the continuation runs
   * all the rest before it returns, so each `cont` in a run holds a few frames of the call stack.
   *
   * @haskell cont :: ((a -> r) -> r) -> Cont r a
   */
  readonly cont: <A>(f: (k: (a: A) => R) => R) => Cont<R, A>;
  /**
   * Bounds the continuation that a `shift` or `cont` inside `m` is handed.
   *
   * @haskell reset :: Cont r r -> Cont r' r
   */
  readonly reset: <A>(m: Cont<A, A>) => Cont<R, A>;
  /**
   * Hands `f` the continuation as far as the nearest `reset`, whose result `f` then gives.
   *
   * @haskell shift :: ((a -> r) -> Cont r r) -> Cont r a
   */
  readonly shift: <A>(f: (k: (a: A) => R) => Cont<R, R>) => Cont<R, A>;
}

function runFrom<R>(start: Position<Control<R>>): R {
  let at: Either<Position<Control<R>>, R> = Left(start);
  while (at.tag === "Left") {
    const next = advance<Control<R>, R>("Cont", at.value);
    at = next.done ? Right(next.value) : next.operation(next.rest);
  }
  return at.value;
}

/**
 * The instances of `Cont` for one type of final answer.
 *
 * @haskell m >>= f = cont (\k -> runCont m (\a -> runCont (f a) k))
 * @example
 * import { Cont, evalCont } from "lawful";
 *
 * const C = Cont<number>();
 * const twice = C.shift<number>((k) => C.pure(k(k(1))));
 * evalCont(C.fmap((n) => n + 1, C.reset(C.fmap((n) => n * 10, twice)))); // => 101
 */
export function Cont<R>(): ContMonad<R> {
  const { monad, perform } = recorder<ContKind<R>, Control<R>>(
    (step) => ({ tag: "Cont", [inside]: step }),
    false,
  );

  const cont = <A>(f: (k: (a: A) => R) => R) =>
    perform<A>((rest) => Right(f((a) => runFrom(answer(a, rest)))));

  const callCC = <A>(f: (exit: Exit<ContKind<R>, A>) => Cont<R, A>) =>
    perform<A>((rest) => {
      const exit = <B>(a: A) => perform<B>(() => Left(answer(a, rest)));
      return Left(startOf("Cont", f(exit), rest));
    });

  return {
    ...monadCont<ContKind<R>>({ ...monad, callCC }),
    cont,
    reset: (m) => perform((rest) => Left(answer(evalCont(m), rest))),
    shift: (f) => cont((k) => evalCont(f(k))),
  };
}

/**
 * Runs a computation with `k` as its last continuation.
 *
 * @haskell runCont :: Cont r a -> (a -> r) -> r
 */
export function runCont<R, A>(m: Cont<R, A>, k: (a: A) => NoInfer<R>): R {
  const last = (a: A): Cont<R, R> => ({ tag: "Cont", [inside]: { is: "pure", value: k(a) } });
  return runFrom(startOf("Cont", m, { top: last, below: undefined }));
}

/**
 * Runs a computation whose result is the final answer.
 *
 * @haskell evalCont :: Cont r r -> r
 */
export const evalCont = <R>(m: Cont<R, NoInfer<R>>): R => runCont(m, (r) => r);
