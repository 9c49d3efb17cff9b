import { EQ, equals, GT, LT, numberOrd, type Ord } from "lawful";
import { gen, type Law, law, ordLaws } from "lawful/laws";

type Version = { readonly major: number; readonly minor: number };

export interface Answer {
  readonly ByVersion: Ord<Version>;
}

const version = gen.record({
  major: gen.elements([0, 1, 2, 10]),
  minor: gen.elements([0, 1, 2, 9, 10, 250, 20240101]),
});

const AN_ORDERING = "LT, EQ or GT";

export default ({ ByVersion }: Answer): readonly Law[] => [
  law({
    name: "An Ordering",
    statement: "compare(a, b) should give LT, EQ or GT",
    inputs: { a: version, b: version },
    got: ({ a, b }): unknown => {
      const result = ByVersion.compare(a, b);
      return [LT, EQ, GT].some((one) => equals(one, result))
        ? AN_ORDERING
        : result;
    },
    expected: () => AN_ORDERING,
  }),
  ...ordLaws(ByVersion, { gen: version }),
  law({
    name: "Major, then minor",
    statement: "compare(a, b) should go by major, and by minor in a tie",
    inputs: { a: version, b: version },
    got: ({ a, b }) => ByVersion.compare(a, b),
    expected: ({ a, b }) =>
      numberOrd.compare(a.major - b.major || a.minor - b.minor, 0),
  }),
];
