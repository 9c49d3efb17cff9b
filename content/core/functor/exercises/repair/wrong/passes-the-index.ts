type Remote<A> =
  | { readonly tag: "Loading"; readonly stale: readonly A[] } // none or one
  | { readonly tag: "Ready"; readonly data: A; readonly version: number };

export function fmap<A, B>(f: (a: A) => B, fa: Remote<A>): Remote<B> {
  if (fa.tag === "Ready") {
    return { tag: "Ready", data: f(fa.data), version: fa.version };
  }
  return { tag: "Loading", stale: fa.stale.map(f) };
}
