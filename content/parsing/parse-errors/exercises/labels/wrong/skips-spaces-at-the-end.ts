import * as P from "lawful/parser";

const letter = P.satisfy((c) => c >= "a" && c <= "z");
const word = P.fmap((letters) => letters.join(""), P.some(letter));
const literal = P.choice([P.decimal, P.string("on"), P.string("off")]);

const blank = P.hidden(P.hspace);
const name = P.label("setting name", word);
const value = P.lexeme(blank, P.label("value", literal));

export const setting = P.liftA2(
  (name, value) => ({ name, value }),
  P.lexeme(blank, name),
  P.apSecond(P.symbol(blank, "="), value),
);
