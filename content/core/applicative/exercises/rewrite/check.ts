import {
  type Applicative,
  applicative,
  type Kind,
  type Of,
  stringMonoid,
  type TupleKind,
  tupleMonad,
} from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { Shape } from "../../shared.ts";

type Step = <F extends Kind>(
  F: Applicative<F>,
  f: (n: number) => string,
  x: Of<F, number>,
) => Of<F, string>;

export interface Answer {
  readonly step1: Step;
  readonly step2: Step;
  readonly step3: Step;
}

const Logged = tupleMonad(stringMonoid);

/** Values that are the list of everything that was given to `pure`. */
interface ContentsKind extends Kind {
  readonly type: readonly unknown[];
}

const Contents = applicative<ContentsKind>({
  pure: (a) => [a],
  ap: (ff, fa) => [...ff, ...fa],
});

const tagged = (name: string) => (x: unknown) => `${name}(${String(x)})`;
const f = tagged("f");
const feed = (n: number) => (k: (n: number) => string) => k(n);

/** Recognises a curried function by what it makes of some arguments. */
const gives =
  (result: string, ...args: readonly unknown[]) =>
  (candidate: unknown) => {
    try {
      return (
        args.reduce(
          (k, arg) => (k as (a: unknown) => unknown)(arg),
          candidate,
        ) === result
      );
    } catch {
      return false;
    }
  };

const isFeed = gives("f(1)", 1, f);
const isGive = gives("f(1)", feed(1));
const isAfter = gives("g(h(1))", tagged("g"), tagged("h"), 1);
const isAfterGive = gives("f(2)", (n: number) => feed(n + 1), 1);

const follows = (
  name: string,
  step: Step,
  shape: string,
  contents: readonly ((candidate: unknown) => boolean)[],
): readonly Law[] => [
  law({
    name,
    statement: "its calls should be arranged as that law leaves them",
    inputs: {},
    got: () => step(Shape, String, "x"),
    expected: () => shape,
  }),
  law({
    name,
    statement: "it should have the same value as the first line",
    inputs: { f: gen.fn(gen.string), x: gen.tuple(gen.string, gen.int) },
    got: ({ f, x }) => step<TupleKind<string>>(Logged, f, x),
    expected: ({ f, x }) => Logged.fmap(f, x),
  }),
  law({
    name,
    statement:
      "each pure, from left to right, should hold the function that the law puts there",
    inputs: {},
    got: () =>
      step(Contents, f, []).map((held, i) =>
        contents[i]?.(held) ? "right" : "wrong",
      ),
    expected: () => contents.map(() => "right"),
  }),
];

export default ({ step1, step2, step3 }: Answer): readonly Law[] => [
  ...follows("Step 1, by interchange", step1, "ap(pure(…), ap(pure(…), x))", [
    isGive,
    isFeed,
  ]),
  ...follows(
    "Step 2, by composition",
    step2,
    "ap(ap(ap(pure(…), pure(…)), pure(…)), x)",
    [isAfter, isGive, isFeed],
  ),
  ...follows("Step 3, by homomorphism", step3, "ap(ap(pure(…), pure(…)), x)", [
    isAfterGive,
    isFeed,
  ]),
];
