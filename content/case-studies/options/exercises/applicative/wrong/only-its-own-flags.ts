type Cli<A> = {
  readonly names: readonly string[];
  readonly run: (args: readonly string[]) => A;
};

export function pure<A>(a: A): Cli<A> {
  return { names: [], run: () => a };
}

export function liftA2<A, B, C>(
  f: (a: A, b: B) => C,
  p: Cli<A>,
  q: Cli<B>,
): Cli<C> {
  return {
    names: [...p.names, ...q.names],
    run: (args) =>
      f(
        p.run(args.filter((arg) => p.names.includes(arg))),
        q.run(args.filter((arg) => q.names.includes(arg))),
      ),
  };
}
