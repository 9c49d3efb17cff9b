import { fnArrow } from "lawful";
export function fix<A>(f: (self: () => A) => A): A {
  return fnArrow.loop(
    ([, self]: readonly [undefined, () => A]): readonly [A, A] => {
      const a = f(self);
      return [a, a];
    },
  )(undefined);
}
