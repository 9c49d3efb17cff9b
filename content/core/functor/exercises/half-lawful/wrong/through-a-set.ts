export function fmap<A, B>(f: (a: A) => B, fa: readonly A[]): readonly B[] {
  return [...new Set(fa.map((a) => f(a)))];
}

export const witness = [1, 1];
