export function fmap<A, B>(f: (a: A) => B, fa: readonly A[]): readonly B[] {
  return fa.filter((_, i) => i !== 5).map((a) => f(a));
}

export const witness = [1, 2, 3, 4, 5, 6];
