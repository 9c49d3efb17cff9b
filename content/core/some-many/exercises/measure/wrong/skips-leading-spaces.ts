import { Do, Just, type Kind, Maybe, monadPlus, Nothing } from "lawful";

type Scan<A> = (text: string) => Maybe<readonly [A, string]>;

interface ScanKind extends Kind {
  readonly type: Scan<this["A"]>;
}

const Scan = monadPlus<ScanKind>({
  pure: (a) => (text) => Just([a, text]),
  bind: (ma, f) => (text) => Maybe.bind(ma(text), ([a, rest]) => f(a)(rest)),
  empty: () => Nothing,
  alt: (first, second) => (text) => Maybe.alt(first(text), second(text)),
});

/** One character that matches the pattern. */
const char =
  (pattern: RegExp): Scan<string> =>
  (text) =>
    pattern.test(text.charAt(0))
      ? Just([text.charAt(0), text.slice(1)])
      : Nothing;

export const measure: Scan<{ amount: number; unit: string }> = Do(
  Scan,
  function* ($) {
    yield* $(Scan.many(char(/ /)));
    const digits = yield* $(Scan.some(char(/\d/)));
    yield* $(Scan.many(char(/ /)));
    const letters = yield* $(Scan.some(char(/[a-z]/)));
    return { amount: Number(digits.join("")), unit: letters.join("") };
  },
);
