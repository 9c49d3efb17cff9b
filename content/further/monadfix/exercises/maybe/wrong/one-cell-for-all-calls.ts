import { type Maybe, Nothing } from "lawful";

let cell: unknown;

export function mfix<A>(f: (self: () => A) => Maybe<A>): Maybe<A> {
  const result = f(() => cell as A);
  if (result.tag === "Nothing") return Nothing;
  cell = result.value;
  return result;
}
