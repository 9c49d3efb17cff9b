type Stateful<S, A> = (s: S) => readonly [A, S];

export function mfix<S, A>(
  f: (self: () => A) => Stateful<S, A>,
): Stateful<S, A> {
  return (s) => {
    let result: A | undefined = undefined;
    const step = f(() => {
      if (result === undefined) throw new Error("too early");
      return result;
    })(s);
    result = step[0];
    return step;
  };
}
