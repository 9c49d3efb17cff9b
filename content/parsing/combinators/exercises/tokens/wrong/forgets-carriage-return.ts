import * as P from "lawful/parser";

const blank = P.skipMany(P.oneOf(" \t\n"));
const number = P.lexeme(blank, P.decimal);
const symbol = (text: string) => P.symbol(blank, text);

const pair = P.liftA2(
  (x, y) => ({ x, y }),
  number,
  P.apSecond(symbol(","), number),
);

export const point = P.apSecond(
  blank,
  P.between(symbol("("), symbol(")"), pair),
);
