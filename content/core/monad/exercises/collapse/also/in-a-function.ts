type Settled = { readonly tag: "Settled"; readonly value: unknown };

const isSettled = (x: unknown): x is Settled =>
  typeof x === "object" && x !== null && "tag" in x && x.tag === "Settled";

const resolve = (x: unknown): Settled =>
  isSettled(x) ? x : { tag: "Settled", value: x };

export const andThen = (m: Settled, k: (x: unknown) => unknown): Settled =>
  resolve(k(m.value));

// Through resolve and andThen, k is given 1. Called directly, it is given a.
export const a: unknown = resolve(1);

export const k = (x: unknown): Settled => resolve(() => x);
