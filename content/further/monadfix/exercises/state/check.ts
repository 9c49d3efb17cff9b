import { gen, law, type Law } from "lawful/laws";

type Stateful<S, A> = (s: S) => readonly [A, S];

export interface Answer {
  readonly mfix: <S, A>(f: (self: () => A) => Stateful<S, A>) => Stateful<S, A>;
}

type Station = { readonly id: number; readonly next: () => Station };

const station =
  (next: () => Station): Stateful<number, Station> =>
  (id) => [{ id, next }, id + 1];

export default ({ mfix }: Answer): readonly Law[] => [
  law({
    name: "The state goes through once",
    statement: "mfix(() => m)(s) should equal m(s)",
    inputs: { s: gen.int, m: gen.fn(gen.tuple(gen.value, gen.int)) },
    got: ({ s, m }) => mfix<number, unknown>(() => m)(s),
    expected: ({ s, m }) => m(s),
  }),
  law({
    name: "The knot",
    statement:
      "a station that takes the id s and links to self should lead to that same object",
    inputs: { s: gen.int },
    got: ({ s }) => {
      const [made, counter] = mfix(station)(s);
      return { id: made.id, same: made.next() === made, counter };
    },
    expected: ({ s }) => ({ id: s, same: true, counter: s + 1 }),
  }),
  law({
    name: "Two runs",
    statement:
      "after runs from s and from t, the two stations should lead to the ids s and t",
    inputs: { s: gen.int, t: gen.int },
    got: ({ s, t }) => {
      const action = mfix(station);
      return [action(s), action(t)].map(([made]) => made.next().id);
    },
    expected: ({ s, t }) => [s, t],
  }),
  law({
    name: "Two runs from the same state",
    statement:
      "after two runs from s, each station should still lead to itself",
    inputs: { s: gen.int },
    got: ({ s }) => {
      const action = mfix(station);
      return [action(s), action(s)].map(([made]) =>
        made.next() === made ? "itself" : "something else",
      );
    },
    expected: () => ["itself", "itself"],
  }),
  law({
    name: "Any result",
    statement: "if a run's result is a, then self() should afterwards be a",
    inputs: { a: gen.value },
    got: ({ a }) => {
      const kept: (() => unknown)[] = [];
      mfix<number, unknown>((self) => (s) => {
        kept.push(self);
        return [a, s];
      })(0);
      return kept.map((self) => self());
    },
    expected: ({ a }) => [a],
  }),
];
