import { equals, show } from "lawful";
import { type Law, law } from "lawful/laws";

type Settled = { readonly tag: "Settled"; readonly value: unknown };

const isSettled = (x: unknown): x is Settled =>
  typeof x === "object" && x !== null && "tag" in x && x.tag === "Settled";

const resolve = (x: unknown): Settled =>
  isSettled(x) ? x : { tag: "Settled", value: x };

export interface Answer {
  readonly a: unknown;
  readonly k: (x: unknown) => Settled;
}

/** Functions cannot be compared, so one that is held is shown by its result. */
const observe = (m: Settled): Settled =>
  typeof m.value === "function"
    ? { ...m, value: { returns: (m.value as () => unknown)() } }
    : m;

export default ({ a, k }: Answer): readonly Law[] => [
  law({
    name: "k is pure",
    statement: "k(a) should be the same each time",
    inputs: {},
    got: () => k(a),
    expected: () => k(a),
    observe,
  }),
  law({
    name: "Your counterexample",
    statement: "andThen(resolve(a), k) should differ from k(a)",
    inputs: {},
    got: () =>
      equals(observe(resolve(k(resolve(a).value))), observe(k(a)))
        ? `both are ${show(observe(k(a)))}`
        : "they differ",
    expected: () => "they differ",
  }),
];
