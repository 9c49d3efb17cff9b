import type { Monad } from "../class/monad.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import type { MonadWriter } from "../class/monad-writer.ts";
import type { Monoid } from "../class/monoid.ts";
import { Right } from "../data/either.ts";
import { combineLog, type Log, logWriter, monoidOfLog } from "../internal/context.ts";
import { inherit } from "../internal/inherit.ts";
import { baseMonad, layer, type Layered, runLayer } from "../internal/layer.ts";
import { push } from "../internal/stack.ts";
import { inside } from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

/**
 * A computation of `M` that adds to a log of type `W`. The log travels inside `M`'s result, so when
 * `M` fails, what was logged on the failed path is lost.
 *
 * @haskell newtype WriterT w m a = WriterT { runWriterT :: m (a, w) }
 * @example
 * import { List, monoid, runWriterT, WriterT } from "lawful";
 *
 * const T = WriterT(monoid({ mempty: "", append: (a, b) => a + b }))(List);
 * const toss = T.writerT([[1, "H"], [0, "T"]]);
 * runWriterT(T.liftA2((a, b) => a + b, toss, toss)); // => [[2, "HH"], [1, "HT"], [1, "TH"], [0, "TT"]]
 */
export interface WriterT<W, M extends Kind, A> extends Layered<Log<W>, never, M, A> {
  readonly tag: "WriterT";
  readonly [monoidOfLog]: Monoid<W>;
}

/**
 * `WriterT` with its log and base fixed and its result slot open.
 *
 * @haskell WriterT w m :: Type -> Type
 */
export interface WriterTKind<W, M extends Kind> extends Kind {
  readonly type: WriterT<W, M, this["A"]>;
}

/**
 * What the dictionary of {@link WriterT} has over any base.
 *
 * @haskell instance (Monoid w, Monad m) => MonadWriter w (WriterT w m)
 */
export interface WriterTMonad<W, M extends Kind>
  extends MonadTrans<WriterTKind<W, M>, M>, MonadWriter<W, WriterTKind<W, M>> {
  /**
   * Makes a computation of one in the base monad that gives a result and a log.
   *
   * @haskell WriterT :: m (a, w) -> WriterT w m a
   */
  readonly writerT: <A>(m: Of<M, readonly [A, W]>) => WriterT<W, M, A>;
}

/**
 * The instances of `WriterT` for one monoid, over `M`.
 *
 * @haskell m >>= k = WriterT (do (a, v) <- runWriterT m; (b, w) <- runWriterT (k a); pure (b, v <> w))
 * @example
 * import { Maybe, monoid, runWriterT, WriterT } from "lawful";
 *
 * const T = WriterT(monoid({ mempty: "", append: (a, b) => a + b }))(Maybe);
 * runWriterT(T.alt(T.apSecond(T.tell("lost"), T.empty), T.tell("kept"))); // => Just([undefined, "kept"])
 */
export const WriterT =
  <W>(W: Monoid<W>) =>
  <M extends Kind, D>(M: Monad<M> & D): WriterTMonad<W, M> & Lifted<D, WriterTKind<W, M>, "MonadWriter"> => {
    type T = WriterTKind<W, M>;
    const { monad, liftings, fromBase, update } = layer<T, Log<W>, never, M>({
      tag: "WriterT",
      base: M,
      wrap: (step) => ({ tag: "WriterT", [inside]: step, [baseMonad]: M, [monoidOfLog]: W }),
    });
    return {
      ...inherit<T, M, D, "MonadWriter">(monad, M, liftings),
      ...logWriter(W, monad, update),
      writerT: <A>(m: Of<M, readonly [A, W]>) =>
        fromBase(
          () => m,
          ([a, w], log) => Right([a, push(w, log)]),
        ),
    };
  };

/**
 * Gives the computation of the base monad, with the result and the log.
 *
 * @haskell runWriterT :: WriterT w m a -> m (a, w)
 */
export const runWriterT = <W, M extends Kind, A>(m: WriterT<W, M, A>): Of<M, readonly [A, W]> =>
  runLayer<Log<W>, never, M, A, readonly [A, W]>("WriterT", m, undefined, ({ value: [a, log] }) => [
    a,
    combineLog(m[monoidOfLog], log),
  ]);

/**
 * `runWriterT`, keeping only the log.
 *
 * @haskell execWriterT :: Monad m => WriterT w m a -> m w
 */
export const execWriterT = <W, M extends Kind, A>(m: WriterT<W, M, A>): Of<M, W> =>
  runLayer<Log<W>, never, M, A, W>("WriterT", m, undefined, ({ value: [, log] }) =>
    combineLog(m[monoidOfLog], log),
  );
