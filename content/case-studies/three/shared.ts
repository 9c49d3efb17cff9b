import { type Gen, gen } from "lawful/laws";
import type { Three } from "lawful/three";
import { Leaf, Link, Split } from "lawful/three";

export const trees = <A>(item: Gen<A>): Gen<Three<A>> =>
  gen.recursive<Three<A>>(item.map(Leaf), (smaller) =>
    gen.oneOf([
      smaller.map(Link),
      gen.tuple(smaller, smaller).map(([left, right]) => Split(left, right)),
    ]),
  );
