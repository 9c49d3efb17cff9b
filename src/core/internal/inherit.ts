import type { Monad } from "../class/monad.ts";
import { type MonadCont, monadCont } from "../class/monad-cont.ts";
import { type MonadError, monadError } from "../class/monad-error.ts";
import { monadFail } from "../class/monad-fail.ts";
import { type MonadFix, monadFix } from "../class/monad-fix.ts";
import type { MonadPlus } from "../class/monad-plus.ts";
import { type MonadReader, monadReader } from "../class/monad-reader.ts";
import { type MonadState, monadState } from "../class/monad-state.ts";
import { type MonadTrans, monadTrans } from "../class/monad-trans.ts";
import { type MonadWriter, monadWriter } from "../class/monad-writer.ts";
import type { IO } from "../data/io.ts";
import type { Kind } from "../kind.ts";
import type { ClassName, Lifted } from "../transformer/lifted.ts";
import type { MonadIO } from "../class/monad-io.ts";
import { withChoice } from "./choice.ts";

/**
 * `lift` is enough for a method that only makes a computation. One that takes a computation needs a
 * lifting of its own, and a transformer that leaves that out does not inherit the class.
 */
export interface Liftings<T extends Kind, M extends Kind> {
  readonly lift: MonadTrans<T, M>["lift"];
  readonly local?: (M: MonadReader<unknown, M>) => MonadReader<unknown, T>["local"];
  readonly listen?: (M: MonadWriter<unknown, M>) => MonadWriter<unknown, T>["listen"];
  readonly pass?: (M: MonadWriter<unknown, M>) => MonadWriter<unknown, T>["pass"];
  readonly catchError?: (M: MonadError<unknown, M>) => MonadError<unknown, T>["catchError"];
  readonly callCC?: (M: MonadCont<M>) => MonadCont<T>["callCC"];
  readonly alt?: ((M: MonadPlus<M>) => MonadPlus<T>["alt"]) | undefined;
  readonly mfix?: (M: MonadFix<M>) => MonadFix<T>["mfix"];
}

export function requireMonad(
  transformer: string,
  M: { readonly bind?: unknown; readonly tailRec?: unknown } | undefined,
): void {
  if (typeof M?.bind === "function" && typeof M.tailRec === "function") return;
  throw new TypeError(
    `${transformer} needs the dictionary of a Monad as its base, such as Maybe or State<number>().`,
  );
}

/** Each class is recognised by the same method as in the type `Lifted`. */
const has = <Class>(M: object, method: keyof Class): M is object & Class => method in M;

/** The instances that `T` gets from its base `M`, a dictionary of type `D`. */
export function inherit<T extends Kind, M extends Kind, D, Omitted extends ClassName = never>(
  T: Monad<T>,
  M: Monad<M>,
  { lift, local, listen, pass, catchError, callCC, alt, mfix }: Liftings<T, M>,
): MonadTrans<T, M> & Lifted<D, T, Omitted> {
  const instances = {
    ...monadTrans<T, M>({ ...T, base: M, lift }),
    ...(has<MonadState<unknown, M>>(M, "put") &&
      monadState<unknown, T>({
        ...T,
        state: <A>(f: (s: unknown) => readonly [A, unknown]) => lift(M.state(f)),
      })),
    ...(has<MonadReader<unknown, M>>(M, "local") &&
      local &&
      monadReader<unknown, T>({ ...T, ask: lift(M.ask), local: local(M) })),
    ...(has<MonadWriter<unknown, M>>(M, "tell") &&
      listen &&
      pass &&
      monadWriter<unknown, T>({
        ...T,
        tell: (w) => lift(M.tell(w)),
        listen: listen(M),
        pass: pass(M),
      })),
    ...(has<MonadError<unknown, M>>(M, "throwError") &&
      catchError &&
      monadError<unknown, T>({
        ...T,
        throwError: <A>(e: unknown) => lift(M.throwError<A>(e)),
        catchError: catchError(M),
      })),
    ...(has(M, "callCC") && callCC && monadCont<T>({ ...T, callCC: callCC(M) })),
    ...(has<MonadPlus<M>>(M, "alt") && alt && withChoice(T, lift(M.empty), alt(M))),
    ...(has(M, "fail") && monadFail<T>({ ...T, fail: (message) => lift(M.fail(message)) })),
    ...(has(M, "mfix") && mfix && monadFix<T>({ ...T, mfix: mfix(M) })),
    ...(has<MonadIO<M>>(M, "liftIO") && { liftIO: <A>(action: IO<A>) => lift(M.liftIO(action)) }),
  };
  // Lifted asks of the type D what `has` asked of the value, which TypeScript cannot match up.
  return instances as MonadTrans<T, M> as MonadTrans<T, M> & Lifted<D, T, Omitted>;
}
