type Build<E, A> =
  | { readonly tag: "Failed"; readonly problem: E }
  | {
      readonly tag: "Built";
      readonly warnings: readonly E[];
      readonly result: A;
    };

export function bimap<E, E2, A, B>(
  f: (e: E) => E2,
  g: (a: A) => B,
  build: Build<E, A>,
): Build<E2, B> {
  return build.tag === "Failed"
    ? Object.assign(build, { problem: f(build.problem) })
    : Object.assign(build, {
        warnings: build.warnings.map((e) => f(e)),
        result: g(build.result),
      });
}
