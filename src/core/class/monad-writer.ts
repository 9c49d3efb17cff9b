import type { Kind, Of } from "../kind.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * A {@link Monad} that can add to a log of type `W`, which is a monoid.
 *
 * Laws (`monadWriterLaws`), where `;` is `apSecond`:
 * - tell nothing: `tell(mempty)` equals `pure(undefined)`
 * - tell twice: `tell(v); tell(w)` equals `tell(append(v, w))`
 * - listen hears its own part: `tell(v); listen(writer([a, w]))` equals `tell(v); writer([[a, w], w])`
 * - listen changes nothing: `fmap(([a]) => a, listen(m))` equals `m`
 * - pass rewrites its own part: `tell(v); pass(writer([[a, f], w]))` equals `tell(v); writer([a, f(w)])`
 *
 * @haskell class (Monoid w, Monad m) => MonadWriter w m | m -> w
 * @example
 * import { type Kind, monoid, type MonadWriter, runWriter, Writer } from "lawful";
 *
 * const greet = <M extends Kind>(M: MonadWriter<string, M>) => M.apSecond(M.tell("hello, "), M.tell("you"));
 *
 * const W = Writer(monoid({ mempty: "", append: (a, b) => a + b }));
 * runWriter(W.censor((log) => log.toUpperCase(), greet(W))); // => [undefined, "HELLO, YOU"]
 */
export interface MonadWriter<W, M extends Kind> extends Monad<M> {
  /**
   * Adds to the log.
   *
   * @haskell tell :: MonadWriter w m => w -> m ()
   */
  readonly tell: (w: W) => Of<M, undefined>;
  /**
   * Makes a computation of a result and what it adds to the log.
   *
   * @haskell writer :: MonadWriter w m => (a, w) -> m a
   */
  readonly writer: <A>(pair: readonly [A, W]) => Of<M, A>;
  /**
   * Runs `m`, and gives what it logged beside its result.
   *
   * @haskell listen :: MonadWriter w m => m a -> m (a, w)
   */
  readonly listen: <A>(m: Of<M, A>) => Of<M, readonly [A, W]>;
  /**
   * Runs `m`, and rewrites what it logged with the function that it gave.
   *
   * @haskell pass :: MonadWriter w m => m (a, w -> w) -> m a
   */
  readonly pass: <A>(m: Of<M, readonly [A, (w: W) => W]>) => Of<M, A>;
  /**
   * `listen`, with `f` applied to what was heard.
   *
   * @haskell listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
   */
  readonly listens: <A, B>(f: (w: W) => B, m: Of<M, A>) => Of<M, readonly [A, B]>;
  /**
   * Runs `m`, and rewrites what it logged with `f`.
   *
   * @haskell censor :: MonadWriter w m => (w -> w) -> m a -> m a
   */
  readonly censor: <A>(f: (w: W) => W, m: Of<M, A>) => Of<M, A>;
}

/**
 * What {@link monadWriter} needs: a Monad's definition, `listen`, `pass`, and either `tell` or
 * `writer`. Any other member that is given replaces the derived one.
 *
 * @haskell {-# MINIMAL (writer | tell), listen, pass #-}
 */
export type MonadWriterDefinition<W, M extends Kind> = MonadDefinition<M> &
  Partial<MonadWriter<W, M>> &
  Pick<MonadWriter<W, M>, "listen" | "pass"> &
  (Pick<MonadWriter<W, M>, "tell"> | Pick<MonadWriter<W, M>, "writer">);

/**
 * Makes a {@link MonadWriter} from a Monad, `listen`, `pass`, and either `tell` or `writer`.
 *
 * @haskell instance MonadWriter w m where tell = ...; listen = ...; pass = ...
 * @example
 * import { monadWriter, type TupleKind } from "lawful";
 *
 * const M = monadWriter<string, TupleKind<string>>({
 *   pure: (a) => ["", a],
 *   bind: ([v, a], k) => {
 *     const [w, b] = k(a);
 *     return [v + w, b];
 *   },
 *   tell: (w) => [w, undefined],
 *   listen: ([w, a]) => [w, [a, w]],
 *   pass: ([w, [a, f]]) => [f(w), a],
 * });
 * M.listens((log) => log.length, M.writer([true, "abc"])); // => ["abc", [true, 3]]
 */
export function monadWriter<W, M extends Kind>(definition: MonadWriterDefinition<W, M>): MonadWriter<W, M> {
  const given: Partial<MonadWriter<W, M>> = definition;
  if (!given.tell && !given.writer) throw new TypeError("A MonadWriter needs either tell or writer.");
  const M = monad(definition);
  const { listen, pass } = definition;
  const tell: MonadWriter<W, M>["tell"] = given.tell ?? ((w) => writer([undefined, w]));
  const writer: MonadWriter<W, M>["writer"] =
    given.writer ?? (<A>([a, w]: readonly [A, W]) => M.fmap(() => a, tell(w)));
  const listens = <A, B>(f: (w: W) => B, m: Of<M, A>): Of<M, readonly [A, B]> =>
    M.fmap(([a, w]) => [a, f(w)], listen(m));
  const censor = <A>(f: (w: W) => W, m: Of<M, A>): Of<M, A> => pass(M.fmap((a) => [a, f], m));
  return {
    ...M,
    tell,
    writer,
    listen,
    pass,
    listens: given.listens ?? listens,
    censor: given.censor ?? censor,
  };
}
