import { Either, Right } from "lawful";
export function fix<A>(f: (self: () => A) => A): A {
  const r = Either<never>().mfix<A>((self) => Right(f(self)));
  if (r.tag === "Left") throw new Error();
  return r.value;
}
