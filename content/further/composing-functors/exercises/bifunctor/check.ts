import { List } from "lawful";
import { gen, law, type Law } from "lawful/laws";

type Build<E, A> =
  | { readonly tag: "Failed"; readonly problem: E }
  | {
      readonly tag: "Built";
      readonly warnings: readonly E[];
      readonly result: A;
    };

export interface Answer {
  readonly bimap: <E, E2, A, B>(
    f: (e: E) => E2,
    g: (a: A) => B,
    build: Build<E, A>,
  ) => Build<E2, B>;
}

const f = gen.fn(gen.value);

export default ({ bimap }: Answer): readonly Law[] => [
  law({
    name: "A failed build",
    statement: "bimap(f, g, …) should apply f to the problem",
    inputs: { problem: gen.value, f, g: f },
    got: ({ problem, f, g }) => bimap(f, g, { tag: "Failed", problem }),
    expected: ({ problem, f }) =>
      ({ tag: "Failed", problem: f(problem) }) as const,
  }),
  law({
    name: "A finished build",
    statement:
      "bimap(f, g, …) should call f with each warning alone, and g with the result",
    inputs: { warnings: gen.list(gen.value), result: gen.value, f, g: f },
    got: ({ warnings, result, f, g }) =>
      bimap(f, g, { tag: "Built", warnings, result }),
    expected: ({ warnings, result, f, g }) =>
      ({
        tag: "Built",
        warnings: List.fmap(f, warnings),
        result: g(result),
      }) as const,
  }),
  law({
    name: "The original",
    statement: "bimap(f, g, build) should leave build as it was",
    inputs: {
      build: gen.oneOf<Build<number, number>>([
        gen.record({ tag: gen.constant("Failed" as const), problem: gen.int }),
        gen.record({
          tag: gen.constant("Built" as const),
          warnings: gen.list(gen.int),
          result: gen.int,
        }),
      ]),
      f,
      g: f,
    },
    got: ({ build, f, g }) => {
      const original = { ...build };
      bimap(f, g, original);
      return original;
    },
    expected: ({ build }) => build,
  }),
];
