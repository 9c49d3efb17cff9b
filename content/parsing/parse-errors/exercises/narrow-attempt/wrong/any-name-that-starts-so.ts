import * as P from "lawful/parser";

const name = P.regex("name", /[a-z]+/);
const seconds = P.apFirst(P.decimal, P.char("s"));

const pause = P.apSecond(P.some(P.char(" ")), seconds);

export const step = P.bind(name, (word): P.Parser<number | string> =>
  word.startsWith("wait") ? P.option(word, pause) : P.pure(word),
);
