import { type Arrow, arrowApply, type Kind2 } from "lawful";

/** An arrow that is not a function, and that lists the steps it has run. */
interface Logged<A, B> {
  readonly run: (a: A) => { readonly result: B; readonly ran: string[] };
}

export interface LoggedKind extends Kind2 {
  readonly type: Logged<this["A"], this["B"]>;
}

export const core: Pick<Arrow<LoggedKind>, "arr" | "compose" | "first"> = {
  arr: (f) => ({ run: (a) => ({ result: f(a), ran: [] }) }),
  compose: (g, f) => ({
    run: (a) => {
      const before = f.run(a);
      const { result, ran } = g.run(before.result);
      return { result, ran: [...before.ran, ...ran] };
    },
  }),
  first: (f) => ({
    run: ([a, c]) => {
      const { result, ran } = f.run(a);
      return { result: [result, c], ran };
    },
  }),
};

// Learners see this in "Try this input", which is shorter with it on one line.
// prettier-ignore
export const step = <B>(name: string, f: (a: unknown) => B): Logged<unknown, B> => ({
  run: (a) => ({ result: f(a), ran: [name] }),
});

export const P = arrowApply<LoggedKind>({
  ...core,
  app: () => ({ run: ([f, a]) => f.run(a) }),
});
