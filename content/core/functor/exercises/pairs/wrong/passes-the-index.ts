type Labelled<E, A> = readonly [E, A];
type Both<A> = readonly [A, A];

export function fmapLabelled<E, A, B>(
  f: (a: A) => B,
  [label, a]: Labelled<E, A>,
): Labelled<E, B> {
  return [label, f(a)];
}

export function fmapBoth<A, B>(
  f: (a: A) => B,
  [first, second]: Both<A>,
): Both<B> {
  return [first, second].map(f) as [B, B];
}
