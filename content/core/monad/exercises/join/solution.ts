import type { Kind, Of } from "lawful";

interface ByJoin<M extends Kind> {
  readonly fmap: <A, B>(f: (a: A) => B, ma: Of<M, A>) => Of<M, B>;
  readonly join: <A>(mma: Of<M, Of<M, A>>) => Of<M, A>;
}

interface ByBind<M extends Kind> {
  readonly pure: <A>(a: A) => Of<M, A>;
  readonly bind: <A, B>(ma: Of<M, A>, f: (a: A) => Of<M, B>) => Of<M, B>;
}

export const bind =
  <M extends Kind>(M: ByJoin<M>) =>
  <A, B>(ma: Of<M, A>, f: (a: A) => Of<M, B>): Of<M, B> => {
    return M.join(M.fmap(f, ma));
  };

export const join =
  <M extends Kind>(M: ByBind<M>) =>
  <A>(mma: Of<M, Of<M, A>>): Of<M, A> => {
    return M.bind(mma, (ma) => ma);
  };

export const fmap =
  <M extends Kind>(M: ByBind<M>) =>
  <A, B>(f: (a: A) => B, ma: Of<M, A>): Of<M, B> => {
    return M.bind(ma, (a) => M.pure(f(a)));
  };
