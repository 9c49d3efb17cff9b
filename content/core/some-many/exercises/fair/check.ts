import { LazyList, type NonEmpty } from "lawful";
import { gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly sequences: <A>(options: NonEmpty<A>) => LazyList<readonly A[]>;
}

function shortestFirst<A>(options: readonly A[], count: number) {
  const found: (readonly A[])[] = [[]];
  for (const before of found) {
    if (found.length >= count) break;
    found.push(...options.map((a) => [...before, a]));
  }
  return found.slice(0, count);
}

const FAR = 3000;

export default ({ sequences }: Answer): readonly Law[] => [
  law({
    name: "Shortest first, then in order",
    statement:
      "sequences(options), cut to count items, should have every sequence in turn, with the last place changing fastest",
    inputs: {
      options: gen.elements<NonEmpty<string>>([
        ["a", "b"],
        ["a"],
        ["b", "a"],
        ["x", "y", "z"],
        ["n", "e", "s", "w"],
      ]),
      count: gen.intBetween(1, 20),
    },
    got: ({ options, count }) => [...LazyList.take(count, sequences(options))],
    expected: ({ options, count }) => shortestFirst(options, count),
  }),
  law({
    name: "Options of any type",
    statement:
      'sequences([a, "z"]), cut to 7 items, should hold a just as it is, whatever it is',
    inputs: { a: gen.value },
    got: ({ a }) => [...LazyList.take(7, sequences([a, "z"]))],
    expected: ({ a }) => shortestFirst([a, "z"], 7),
  }),
  law({
    name: "It keeps going",
    statement: `item number ${FAR} of sequences(["a", "b"]) should be there, and in its place`,
    inputs: {},
    got: () =>
      [...LazyList.take(FAR, sequences(["a", "b"]))][FAR - 1] ??
      "the list has ended",
    expected: () => shortestFirst(["a", "b"], FAR)[FAR - 1] ?? [],
  }),
];
