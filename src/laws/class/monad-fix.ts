import { fix, type Kind, type MonadFix, type Of } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type CyclicNode as Node, node, relabel, unroll } from "../internal/cyclic-node.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a MonadFix: purity, left shrinking, sliding and nesting. They are tried on nodes that
 * hold a label and link lazily to themselves. Monad's laws are in `monadLaws`.
 *
 * @haskell mfix (pure . h) = pure (fix h); mfix (\x -> a >>= f x) = a >>= \y -> mfix (\x -> f x y); mfix (fmap h . f) = fmap h (mfix (f . h)); mfix (\x -> mfix (f x)) = mfix (\x -> f x x)
 * @example
 * import { List } from "lawful";
 * import { assertLaws, gen, monadFixLaws } from "lawful/laws";
 *
 * assertLaws(monadFixLaws(List, { gen: gen.list })); // => undefined
 */
export function monadFixLaws<M extends Kind>(M: MonadFix<M>, subject: Subject<NoInfer<M>>): readonly Law[] {
  const m = subject.gen(gen.value);
  const nodes = (labels: Of<M, unknown>, ...links: (() => Node)[]) =>
    M.fmap<unknown, Node>((label) => ({ label, links }), labels);

  function observe(side: Of<M, Node>): unknown {
    const unrolled = M.fmap(unroll, side);
    return subject.observe ? subject.observe(unrolled) : unrolled;
  }

  return [
    law({
      name: "MonadFix purity",
      statement: "mfix(x => pure(node(a, x))) should equal pure(fix(x => node(a, x)))",
      inputs: { a: gen.value },
      got: ({ a }) => M.mfix((x) => M.pure(node(a, x))),
      expected: ({ a }) => M.pure(fix((x) => node(a, x))),
      observe,
    }),
    law({
      name: "MonadFix left shrinking",
      statement:
        "mfix(x => bind(m, y => f(x, y))) should equal bind(m, y => mfix(x => f(x, y))), where f links the results of k(y) to x",
      inputs: { m, k: gen.fn(m) },
      got: ({ m, k }) => M.mfix((x) => M.bind(m, (y) => nodes(k(y), x))),
      expected: ({ m, k }) => M.bind(m, (y) => M.mfix((x) => nodes(k(y), x))),
      observe,
    }),
    law({
      name: "MonadFix sliding",
      statement:
        "mfix(x => fmap(h, f(x))) should equal fmap(h, mfix(x => f(() => h(x())))), where f links the results of m to x",
      inputs: { m, h: gen.fn(gen.value) },
      got: ({ m, h }) => M.mfix((x) => M.fmap((n) => relabel(h, n), nodes(m, x))),
      expected: ({ m, h }) =>
        M.fmap(
          (n) => relabel(h, n),
          M.mfix<Node>((x) => nodes(m, () => relabel(h, x()))),
        ),
      observe,
    }),
    law({
      name: "MonadFix nesting",
      statement:
        "mfix(x => mfix(y => f(x, y))) should equal mfix(x => f(x, x)), where f links the results of m to x and y",
      inputs: { m },
      got: ({ m }) => M.mfix((x) => M.mfix((y) => nodes(m, x, y))),
      expected: ({ m }) => M.mfix((x) => nodes(m, x, x)),
      observe,
    }),
  ];
}
