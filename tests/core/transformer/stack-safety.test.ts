import * as L from "lawful";
import type { Kind, Of } from "lawful";
import { describe, expect, test } from "vitest";
import { STEPS } from "../../support/sweep.ts";

/** Ways to run `tick` a given number of times. Each gives that number. */
const shapes: Record<
  string,
  <M extends Kind>(M: L.Monad<M>, tick: Of<M, unknown>, size: number) => Of<M, number>
> = {
  traverse: (M, tick, size) =>
    M.fmap(
      (results: readonly unknown[]) => results.length,
      L.List.traverse(M)<number, unknown>(() => tick, Array<number>(size).fill(0)),
    ),
  foldM: (M, tick, size) =>
    L.foldM(M)<number, number>((total, n) => M.fmap(() => total + n, tick), 0, Array<number>(size).fill(1)),
  replicateM: (M, tick, size) =>
    M.fmap((results: readonly unknown[]) => results.length, L.replicateM(M)<unknown>(size, tick)),
  "left-nested binds": <M extends Kind>(M: L.Monad<M>, tick: Of<M, unknown>, size: number) => {
    const next = (n: number) => M.fmap(() => n + 1, tick);
    let chain = M.pure(0);
    for (let i = 0; i < size; i++) chain = M.bind<number, number>(chain, next);
    return chain;
  },
  "recursion through bind": <M extends Kind>(M: L.Monad<M>, tick: Of<M, unknown>, size: number) => {
    const from = (n: number): Of<M, number> =>
      n === size ? M.pure(n) : M.bind<unknown, number>(tick, () => from(n + 1));
    return from(0);
  },
  Do: (M, tick, size) =>
    L.Do(M, function* ($) {
      let n = 0;
      for (; n < size; n++) yield* $<unknown>(tick);
      return n;
    }),
};

/** `run` gives the result, and how many ticks the effect recorded. */
function staysFlat<M extends Kind>(
  name: string,
  size: number,
  M: L.Monad<M>,
  tick: NoInfer<Of<M, unknown>>,
  run: (m: NoInfer<Of<M, number>>) => unknown,
) {
  test.each(Object.entries(shapes))(`${name}: %s, ${size} times`, (_, shape) => {
    expect(run(shape(M, tick, size))).toEqual([size, size]);
  });
}

let ticks = 0;
const count = () => ++ticks;
function counted<A>(run: () => A): readonly [A, number] {
  ticks = 0;
  return [run(), ticks];
}

/** Lists, counting each item copied as a tick. Appending piece by piece would copy size² / 2 of them. */
const copying = L.monoid<readonly number[]>({
  mempty: [],
  append: (a, b) => ((ticks += a.length + b.length), a.concat(b)),
  mconcat: (pieces) => pieces.flatMap((piece) => ((ticks += piece.length), piece)),
});

const increment = (n: number) => n + 1;
const S = L.State<number>();
const R = L.Reader<number>();
const W = L.Writer(copying);
const C = L.Cont<number>();
const F = L.Free<L.FnKind<number>>();
const { IO } = L;

staysFlat("State", STEPS, S, S.modify(increment), (m) => L.runState(m, 0));
staysFlat("Reader", STEPS, R, R.asks(count), (m) => counted(() => L.runReader(m, 0)));
staysFlat("Writer", STEPS, W, W.tell([1]), (m) => counted(() => L.runWriter(m)[0]));
staysFlat("IO", STEPS, IO, IO.sync(count), (m) => counted(() => L.runIO(m)));
staysFlat("Free", STEPS, F, F.liftF(count), (m) =>
  counted(() => L.foldFree(L.Identity)((f) => L.Identity(f(0)), m).value),
);
staysFlat(
  "Cont",
  STEPS,
  C,
  C.callCC((exit) => exit(count())),
  (m) => counted(() => L.evalCont(m)),
);

// The call stack holds about 10,000 frames, so the others stay at 50,000 even in a sweep.
const MANY = 50_000;

const overMaybe = L.StateT<number>()(L.Maybe);
staysFlat("StateT over Maybe", STEPS, overMaybe, overMaybe.modify(increment), (m) =>
  L.fromMaybe(undefined, L.runStateT(m, 0)),
);
const overEither = L.StateT<number>()(L.Either<string>());
staysFlat(
  "StateT over Either",
  MANY,
  overEither,
  overEither.modify(increment),
  (m) => L.runStateT(m, 0).value,
);
const overList = L.StateT<number>()(L.List);
staysFlat("StateT over List", MANY, overList, overList.modify(increment), (m) => L.runStateT(m, 0)[0]);
const writerT = L.WriterT(copying)(L.Identity);
staysFlat("WriterT", MANY, writerT, writerT.tell([1]), (m) => counted(() => L.runWriterT(m).value[0]));
const rwsT = L.RWST<number, readonly number[], number>(copying)(L.Identity);
staysFlat("RWST", MANY, rwsT, rwsT.tell([1]), (m) => counted(() => L.runRWST(m, 0, 0).value[0]));
const identityT = L.IdentityT(W);
staysFlat("IdentityT over Writer", MANY, identityT, identityT.tell([1]), (m) =>
  counted(() => L.runWriter(L.runIdentityT(m))[0]),
);
const contT = L.ContT<number>()(S);
staysFlat("ContT over State", MANY, contT, contT.modify(increment), (m) => L.runState(L.evalContT(m), 0));
const listT = L.ListT(S);
staysFlat("ListT over State", MANY, listT, listT.modify(increment), (m) =>
  L.runState(L.runListT(m), 0).flat(),
);
const tower = L.ReaderT<number>()(L.MaybeT(L.ExceptT<string>()(IO)));
staysFlat("ReaderT over MaybeT over ExceptT over IO", MANY, tower, tower.liftIO(IO.sync(count)), (m) =>
  counted(() =>
    L.fromMaybe(0, L.fromRight(L.Nothing, L.runIO(L.runExceptT(L.runMaybeT(L.runReaderT(m, 0)))))),
  ),
);

describe("recursion through other methods", () => {
  /** `nest` applied MANY times, each level built only when it is reached. */
  function deep<M extends Kind>(
    M: L.Monad<M>,
    nest: (inner: Of<M, number>) => Of<M, number>,
    core: Of<M, number>,
  ) {
    const level = (n: number): Of<M, number> =>
      n === 0 ? core : nest(M.bind<number, number>(M.pure(n - 1), level));
    return level(MANY);
  }

  test("local", () => {
    expect(
      L.runReader(
        deep(R, (m) => R.local(increment, m), R.ask),
        0,
      ),
    ).toBe(MANY);
  });

  test("censor", () => {
    const Total = L.Writer(L.Sum);
    expect(L.execWriter(deep(Total, (m) => Total.censor(increment, m), Total.pure(0)))).toBe(MANY);
  });

  test("the body of IO's catchError", () => {
    const rethrown = deep(IO, (m) => IO.catchError(m, (e) => IO.throwError(Number(e) + 1)), IO.throwError(0));
    expect(L.runIO(L.tryError(IO)(rethrown))).toEqual(L.Left(MANY));
  });

  test("the handler of ExceptT's catchError", () => {
    const T = L.ExceptT<string>()(L.Identity);
    expect(
      L.runExceptT(deep(T, (m) => T.catchError(T.throwError("again"), () => m), T.pure(1))).value,
    ).toEqual(L.Right(1));
  });

  test("a lifted catchError, over IO", () => {
    const T = L.StateT<number>()(IO);
    const guarded = deep(T, (m) => T.catchError(T.apSecond(T.modify(increment), m), T.throwError), T.get);
    expect(L.runIO(L.evalStateT(guarded, 0))).toBe(MANY);
  });

  test("contT, over State", () => {
    const steps = L.replicateM_(contT)(
      MANY,
      contT.contT((k) => S.bind(S.modify(increment), k)),
    );
    expect(
      L.runState(
        L.runContT(steps, () => S.get),
        0,
      ),
    ).toEqual([MANY, MANY]);
  });

  test("many", () => {
    const countdown = overMaybe.stateT((n) => (n > 0 ? L.Just([n, n - 1]) : L.Nothing));
    expect(L.fromMaybe([], L.evalStateT(overMaybe.many(countdown), MANY))).toHaveLength(MANY);
  });

  test("promises", async () => {
    expect(
      await L.runIOAsync(
        L.replicateM(IO)(
          MANY,
          IO.promise(() => Promise.resolve(1)),
        ),
      ),
    ).toHaveLength(MANY);
  });
});

describe("taking a computation apart one step at a time", () => {
  test("runFree calls each continuation of a left-nested program once", () => {
    let program = F.pure(0);
    for (let i = 0; i < MANY; i++) program = F.bind(program, (n) => (count(), F.liftF((input) => n + input)));
    const top = L.runFree(L.Fn<number>());
    const result = counted(() => {
      let next = top(program);
      while (next.tag === "Left") next = top(next.value(1));
      return next.value;
    });
    expect(result).toEqual([MANY, MANY]);
  });

  test("unconsListT takes a bounded number of base steps for each item", () => {
    const Counting = L.monad<L.IdentityKind>({ ...L.Identity, pure: (a) => (count(), L.Identity(a)) });
    const T = L.ListT(Counting);
    const [length, steps] = counted(() => {
      let items = 0;
      let cell = L.unconsListT(T.fmap(increment, T.fromList(Array<number>(MANY).fill(0)))).value;
      for (; cell.tag === "Just"; cell = L.unconsListT(cell.value[1]).value) items += cell.value[0];
      return items;
    });
    expect(length).toBe(MANY);
    expect(steps).toBeLessThan(MANY * 6);
  });
});
