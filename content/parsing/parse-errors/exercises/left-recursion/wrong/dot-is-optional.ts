import * as P from "lawful/parser";

type Path =
  | string
  | { readonly of: Path; readonly field: string }
  | { readonly of: Path; readonly index: number };

const name = P.regex("name", /[a-z]+/);
const field = P.apSecond(P.optional(P.char(".")), name);
const index = P.between(P.char("["), P.char("]"), P.decimal);

const step = P.alt(
  P.fmap(
    (field) =>
      (of: Path): Path => ({ of, field }),
    field,
  ),
  P.fmap(
    (index) =>
      (of: Path): Path => ({ of, index }),
    index,
  ),
);

export const path: P.Parser<Path> = P.liftA2(
  (first, steps) => steps.reduce<Path>((sofar, step) => step(sofar), first),
  name,
  P.many(step),
);
