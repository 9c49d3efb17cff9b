import type { Functor } from "../class/functor.ts";
import type { Monad } from "../class/monad.ts";
import {
  advance,
  answer,
  type Computation,
  inside,
  paused,
  type Position,
  recorder,
  startOf,
  type Step,
} from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import { type Either, Left, Right } from "./either.ts";

/**
 * A program made of instructions from `F`, with no meaning yet: it is a monad whatever `F` is.
 * An interpreter such as `foldFree` gives it a meaning later. {@link runFree} shows Haskell's two cases.
 *
 * @haskell data Free f a = Pure a | Free (f (Free f a))
 * @example
 * import { foldFree, Free, type Kind, runState, State } from "lawful";
 *
 * interface Ask<A> {
 *   readonly question: string;
 *   readonly reply: (answer: number) => A;
 * }
 * interface AskKind extends Kind {
 *   readonly type: Ask<this["A"]>;
 * }
 * const Quiz = Free<AskKind>();
 * const ask = (question: string) => Quiz.liftF({ question, reply: (answer) => answer });
 * const area = Quiz.liftA2((width, height) => width * height, ask("Width?"), ask("Height?"));
 *
 * const S = State<string>();
 * const rehearsal = foldFree(S)((it) => S.state((asked) => [it.reply(3), asked + it.question]), area);
 * runState(rehearsal, ""); // => [9, "Width?Height?"]
 */
export interface Free<F extends Kind, A> extends Computation<Of<F, unknown>, A> {
  readonly tag: "Free";
  /** Never set. It lets TypeScript keep track of `F`. */
  readonly instructions?: F;
}

/**
 * `Free` with its instructions fixed and its result slot open.
 *
 * @haskell Free f :: Type -> Type
 */
export interface FreeKind<F extends Kind> extends Kind {
  readonly type: Free<F, this["A"]>;
}

/**
 * The dictionary of {@link Free}.
 *
 * @haskell instance Functor f => MonadFree f (Free f)
 */
export interface FreeMonad<F extends Kind> extends Monad<FreeKind<F>> {
  /**
   * A program of one instruction. If `F` is a union whose cases use one field name for both `A` and
   * a function to `A`, TypeScript may pick the wrong case, so name the result: `liftF<string>(...)`.
   *
   * @haskell liftF :: (Functor f, MonadFree f m) => f a -> m a
   */
  readonly liftF: <A>(instruction: Of<F, A>) => Free<F, A>;
  /**
   * A program made of an instruction that holds what comes after it.
   *
   * @haskell wrap :: MonadFree f m => f (m a) -> m a
   */
  readonly wrap: <A>(instruction: Of<F, Free<F, A>>) => Free<F, A>;
}

const program = <F extends Kind, A>(step: Step<Of<F, unknown>, A>): Free<F, A> => ({
  tag: "Free",
  [inside]: step,
});

/**
 * The instances of `Free` for one set of instructions. `bind` only records what comes next, so
 * unlike Haskell's it needs no Functor, and takes constant time however it is nested.
 *
 * @haskell Pure a >>= k = k a; Free fm >>= k = Free (fmap (>>= k) fm)
 * @example
 * import { Free, List, type ListKind, retract } from "lawful";
 *
 * const Rose = Free<ListKind>();
 * retract(List)(Rose.wrap([Rose.pure(1), Rose.liftF([2, 3])])); // => [1, 2, 3]
 */
export function Free<F extends Kind>(): FreeMonad<F> {
  // An interpreter may follow an instruction more than once, so `resumesOnce` is false.
  const { monad, perform } = recorder<FreeKind<F>, Of<F, unknown>>(program, false);
  return {
    ...monad,
    liftF: perform,
    wrap: <A>(instruction: Of<F, Free<F, A>>) => monad.bind(perform<Free<F, A>>(instruction), (next) => next),
  };
}

/**
 * Looks at the top of a program: `Right` of its result if it is finished, or `Left` of its first
 * instruction, which holds the rest. Calling this in a loop is the way to step through a long program.
 *
 * @haskell runFree :: Free f a -> FreeF f a (Free f a)
 * @example
 * import { Free, runFree, Tuple, type TupleKind } from "lawful";
 *
 * const Steps = Free<TupleKind<string>>();
 * runFree(Tuple<string>())(Steps.liftF(["beep", 1])); // => Left(["beep", Free(…)])
 * runFree(Tuple<string>())(Steps.pure(1)); // => Right(1)
 */
export const runFree =
  <F extends Kind>(F: Functor<F>) =>
  <A>(m: Free<F, A>): Either<Of<F, Free<F, A>>, A> => {
    const next = advance<Of<F, unknown>, A>("Free", startOf("Free", m));
    if (next.done) return Right(next.value);
    return Left(F.fmap((result) => program(paused(answer(result, next.rest))), next.operation));
  };

/**
 * Runs a program in the monad `M`, given the meaning of each instruction. It is as stack-safe as
 * `M`'s `tailRec`.
 *
 * @haskell foldFree :: Monad m => (forall x. f x -> m x) -> Free f a -> m a
 * @example
 * import { foldFree, Free, Just, type ListKind, Maybe, Nothing } from "lawful";
 *
 * const Choice = Free<ListKind>();
 * const sum = Choice.liftA2((a, b) => a + b, Choice.liftF([1, 2]), Choice.liftF([10, 20]));
 * foldFree(Maybe)(([first]) => (first === undefined ? Nothing : Just(first)), sum); // => Just(11)
 */
export const foldFree =
  <M extends Kind>(M: Monad<M>) =>
  <F extends Kind, A>(meaning: NoInfer<<X>(instruction: Of<F, X>) => Of<M, X>>, m: Free<F, A>): Of<M, A> => {
    type At = Position<Of<F, unknown>>;
    const step = (at: At): Of<M, Either<At, A>> => {
      const next = advance<Of<F, unknown>, A>("Free", at);
      if (next.done) return M.pure(Right(next.value));
      return M.fmap((result) => Left(answer(result, next.rest)), meaning(next.operation));
    };
    // Starting inside a bind lets each run of an IO or a State take the first step for itself.
    return M.bind(M.pure(startOf("Free", m)), (start) => M.tailRec(step, start));
  };

/**
 * Runs a program whose instructions are already computations of the monad `M`.
 *
 * @haskell retract :: Monad f => Free f a -> f a
 */
export const retract =
  <M extends Kind>(M: Monad<M>) =>
  <A>(m: Free<M, A>): Of<M, A> =>
    foldFree(M)((instruction) => instruction, m);

/**
 * Translates each instruction of a program into one of `G`.
 *
 * @haskell hoistFree :: Functor g => (forall x. f x -> g x) -> Free f a -> Free g a
 * @example
 * import { Free, hoistFree, Just, List, type ListKind, type MaybeKind, retract } from "lawful";
 *
 * const one = Free<MaybeKind>().liftF(Just(1));
 * retract(List)(hoistFree<ListKind>()((ma) => (ma.tag === "Just" ? [ma.value] : []), one)); // => [1]
 */
export function hoistFree<G extends Kind>(): <F extends Kind, A>(
  translate: NoInfer<<X>(instruction: Of<F, X>) => Of<G, X>>,
  m: Free<F, A>,
) => Free<G, A> {
  const G = Free<G>();
  return <F extends Kind, A>(translate: <X>(instruction: Of<F, X>) => Of<G, X>, m: Free<F, A>) =>
    foldFree(G)(<X>(instruction: Of<F, X>) => G.liftF(translate(instruction)), m);
}

/**
 * Collapses a program from its ends up: `collapse` gets an instruction that holds the results of
 * what follows it. The recursion goes through `fmap` and so uses the call stack; for programs
 * thousands of instructions deep, use `foldFree` or `runFree`.
 *
 * @haskell iter :: Functor f => (f a -> a) -> Free f a -> a
 * @example
 * import { Free, iter, List, type ListKind } from "lawful";
 *
 * const Rose = Free<ListKind>();
 * iter(List)((parts) => `(${parts.join(" ")})`, Rose.wrap([Rose.pure("a"), Rose.liftF(["b", "c"])])); // => "(a (b c))"
 */
export const iter =
  <F extends Kind>(F: Functor<F>) =>
  <A>(collapse: (instruction: Of<F, NoInfer<A>>) => NoInfer<A>, m: Free<F, A>): A => {
    const top = runFree(F)(m);
    if (top.tag === "Right") return top.value;
    return collapse(F.fmap((rest) => iter(F)(collapse, rest), top.value));
  };

/**
 * `iter` into a monad. It uses the call stack as `iter` does.
 *
 * @haskell iterM :: (Functor f, Monad m) => (f (m a) -> m a) -> Free f a -> m a
 * @example
 * import { Free, iterM, runState, State, Tuple, type TupleKind } from "lawful";
 *
 * const S = State<number>();
 * const deposit = Free<TupleKind<number>>().liftF([5, "done"]);
 * const run = iterM(Tuple<number>(), S)(([amount, rest]) => S.apSecond(S.modify((n) => n + amount), rest), deposit);
 * runState(run, 1); // => ["done", 6]
 */
export const iterM =
  <F extends Kind, M extends Kind>(F: Functor<F>, M: Monad<M>) =>
  <A>(collapse: NoInfer<(instruction: Of<F, Of<M, A>>) => Of<M, A>>, m: Free<F, A>): Of<M, A> =>
    iter(F)(
      collapse,
      Free<F>().fmap((a) => M.pure(a), m),
    );
