import type { NonEmpty } from "lawful";
import { gen } from "lawful/laws";

export const textOf = (pieces: NonEmpty<string>, most: number) =>
  gen.list(gen.elements(pieces), most).map((parts) => parts.join(""));
