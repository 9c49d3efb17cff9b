import * as P from "../../../src/parser/index.ts";
import { ESCAPES, fromHex, type Json, NUMBER, toObject } from "./json.ts";

const blank = P.takeWhileP(undefined, (c) => " \t\r\n".includes(c));
const symbol = (text: string) => P.symbol(blank, text);

const plain = P.takeWhileP("character", (c) => c !== '"' && c !== "\\" && c >= " ");
const escape = P.apSecond(
  P.char("\\"),
  P.alt(
    P.fmap((c) => ESCAPES[c], P.label("escape", P.oneOf(Object.keys(ESCAPES)))),
    P.apSecond(P.char("u"), P.fmap(fromHex, P.regex("four hexadecimal digits", /[0-9a-fA-F]{4}/))),
  ),
);
const characters = P.liftA2(
  (start, rest) => (rest.length === 0 ? start : start + rest.join("")),
  plain,
  P.many(P.liftA2((escaped, after) => escaped + after, escape, plain)),
);
const string = P.label("string", P.between(P.char('"'), symbol('"'), characters));

const value: P.Parser<Json> = P.defer(() =>
  P.choice([
    string,
    P.fmap(Number, P.lexeme(blank, P.regex("number", NUMBER))),
    P.label("object", P.fmap(toObject, P.between(symbol("{"), symbol("}"), P.sepBy(member, symbol(","))))),
    P.label("array", P.between(symbol("["), symbol("]"), P.sepBy(value, symbol(",")))),
    P.mapConst(true, symbol("true")),
    P.mapConst(false, symbol("false")),
    P.mapConst(null, symbol("null")),
  ]),
);
const member = P.liftA2((key, item) => [key, item] as const, P.apFirst(string, symbol(":")), value);
const json = P.between(blank, P.eof, value);

export const parseJson = (text: string, options?: P.ParseOptions) => P.parse(json, "sample", text, options);
