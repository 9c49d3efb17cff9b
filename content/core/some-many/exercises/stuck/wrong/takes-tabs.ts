import { Just, type Kind, Maybe, monadPlus, Nothing } from "lawful";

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

const spaces = Scan.many(char(/\s/));
const letters = Scan.some(char(/[a-z]/));
const word = Scan.liftA2((found) => found.join(""), letters, spaces);

export const tags: Scan<readonly string[]> = Scan.apSecond(
  spaces,
  Scan.many(word),
);
