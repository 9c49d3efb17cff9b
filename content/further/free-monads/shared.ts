import type { Kind, ListKind, Of, TupleKind } from "lawful";
import { gen } from "lawful/laws";

export type Free<F extends Kind, A> = Pure<A> | Step<F, A>;

interface Pure<A> {
  readonly tag: "Pure";
  readonly value: A;
}

interface Step<F extends Kind, A> {
  readonly tag: "Step";
  readonly value: Of<F, Free<F, A>>;
}

export type Nested = Free<ListKind, unknown>;

export const trees = gen.recursive<Nested>(
  gen.value.map((value) => ({ tag: "Pure", value })),
  (smaller) => gen.list(smaller, 2).map((value) => ({ tag: "Step", value })),
);

type Labelled = Free<TupleKind<string>, unknown>;

export const chain = (labels: readonly string[], value: unknown): Labelled =>
  labels.reduceRight<Labelled>(
    (rest, label) => ({ tag: "Step", value: [label, rest] }),
    { tag: "Pure", value },
  );

export type Disk<A> =
  | { tag: "Size"; path: string; reply: (bytes: number) => A }
  | { tag: "Remove"; path: string; next: A };

export interface DiskKind extends Kind {
  readonly type: Disk<this["A"]>;
}
