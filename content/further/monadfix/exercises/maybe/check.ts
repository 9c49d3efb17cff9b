import { Just, Maybe } from "lawful";
import { gen, law, type Law } from "lawful/laws";

export interface Answer {
  readonly mfix: <A>(f: (self: () => A) => Maybe<A>) => Maybe<A>;
}

type Node = { readonly next: () => Node };

export default ({ mfix }: Answer): readonly Law[] => [
  law({
    name: "The answer is f's",
    statement: "mfix(() => m) should equal m",
    inputs: { m: gen.maybe(gen.value) },
    got: ({ m }) => mfix(() => m),
    expected: ({ m }) => m,
  }),
  law({
    name: "One value, built once",
    statement:
      "in mfix(self => Just({ next: self })), next() should be that same object",
    inputs: {},
    got: () => {
      let calls = 0;
      const result = mfix<Node>((self) => {
        calls++;
        return Just({ next: self });
      });
      return {
        same: Maybe.fmap((node) => node.next() === node, result),
        calls,
      };
    },
    expected: () => ({ same: Just(true), calls: 1 }),
  }),
  law({
    name: "Any value",
    statement: "if f returns Just(a), then self() should afterwards be a",
    inputs: { a: gen.value },
    got: ({ a }) => {
      const kept: (() => unknown)[] = [];
      mfix<unknown>((self) => {
        kept.push(self);
        return Just(a);
      });
      return kept.map((self) => self());
    },
    expected: ({ a }) => [a],
  }),
  law({
    name: "Two knots",
    statement:
      "a second call of mfix should not change what the first one's self() gives",
    inputs: {},
    got: () => {
      const tie = () => mfix<Node>((self) => Just({ next: self }));
      return [tie(), tie()].map((result) =>
        Maybe.fmap(
          (node): string =>
            node.next() === node ? "itself" : "something else",
          result,
        ),
      );
    },
    expected: () => [Just("itself"), Just("itself")],
  }),
];
