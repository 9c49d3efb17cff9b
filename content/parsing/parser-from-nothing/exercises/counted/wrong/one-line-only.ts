import { Just, Maybe, Nothing } from "lawful";

type Parser<A> = (input: string) => Maybe<readonly [A, string]>;

export const bind =
  <A, B>(p: Parser<A>, next: (a: A) => Parser<B>): Parser<B> =>
  (input) =>
    Maybe.bind(p(input), ([a, rest]) => next(a)(rest));

export const number: Parser<number> = (input) => {
  const digits = /^\d+/.exec(input)?.[0];
  return digits ? Just([Number(digits), input.slice(digits.length)]) : Nothing;
};

export const colon: Parser<string> = (input) =>
  input.startsWith(":") ? Just([":", input.slice(1)]) : Nothing;

/** The next n characters, whatever they are. */
export const take =
  (n: number): Parser<string> =>
  (input) =>
    n <= input.length ? Just([input.slice(0, n), input.slice(n)]) : Nothing;

export const counted: Parser<string> = (input) => {
  const [, n, text] = /^(\d+):(.*)/.exec(input) ?? [];
  return text === undefined ? Nothing : take(Number(n))(text);
};
