import { gen, type Gen } from "lawful/laws";
import * as P from "lawful/parser";

/** The result, or the column of the error. */
export function outcome(p: P.Parser<unknown>, text: string): unknown {
  const result = P.parse(P.apFirst(p, P.eof), "", text);
  return result.tag === "Right"
    ? result.value
    : `an error at column ${result.value.errors[0].position.column}`;
}

export const joined = (...parts: Gen<string>[]) =>
  gen.tuple(...parts).map((texts) => texts.join(""));
