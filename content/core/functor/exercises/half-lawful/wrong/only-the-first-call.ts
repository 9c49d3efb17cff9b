let calls = 0;

export function fmap<A, B>(f: (a: A) => B, fa: readonly A[]): readonly B[] {
  return calls++ === 0 ? [] : fa.map((a) => f(a));
}

export const witness = [1, 2, 3];
