// Parsers that are only known at run time: after an earlier result, or on first use.
import type { Either } from "../core/index.ts";
import { generatedOnceHot } from "./internal/generate.ts";
import { leftRecursion } from "./internal/halt.ts";
import { loop } from "./internal/loop.ts";
import { enter, FAILED, failed, handOver, type Node, nodeOf, parser } from "./internal/node.ts";
import type { Cursor } from "./internal/state.ts";
import { call, carry, type Reply } from "./internal/step.ts";
import type { Parser } from "./parser.ts";

/** After this many binds that consume nothing, the exact pass takes over and looks for left recursion. */
const MAX_IDLE_BINDS = 1000;

/** Runs a chain of binds, each made by the one before, in a loop. */
function runChain<A>(node: Node<A>, cursor: Cursor): A | typeof FAILED {
  for (let idle = 0; node.shape?.tag === "Bind";) {
    if (idle > MAX_IDLE_BINDS) return handOver(node, cursor);
    const { index } = cursor;
    const a = enter(node.shape.first, cursor);
    if (failed(a)) return FAILED;
    idle = cursor.index === index ? idle + 1 : 0;
    // `bind` made `next` for the results of `first`, whose type a shape cannot name.
    node = nodeOf(node.shape.next(a as never));
  }
  return enter(node, cursor);
}

/**
 * Runs `p`, then the parser that `f` makes of its result. If that fails, what `p` consumed stays
 * consumed. A call in `f`'s result uses no stack, so a loop may be written as recursion.
 *
 * @haskell (>>=) :: Parser a -> (a -> Parser b) -> Parser b
 * @example
 * import * as P from "lawful/parser";
 *
 * const doubled = P.bind(P.anySingle, (first) => P.char(first));
 * P.parseMaybe(doubled, "aa"); // => Just("a")
 * P.parseMaybe(doubled, "ab"); // => Nothing
 */
export function bind<A, B>(p: Parser<A>, f: (a: A) => Parser<B>): Parser<B> {
  const first = nodeOf(p);
  const { fast } = first;
  const self: Parser<B> = parser<B>({
    name: "bind",
    height: first.height + 2,
    rejects: first.rejects,
    shape: { tag: "Bind", first, next: f },
    fast: (cursor) => {
      const a = fast(cursor);
      return failed(a) ? FAILED : runChain(nodeOf(f(a)), cursor);
    },
    exact: (state) =>
      call<A, B>(first, state, (a) => {
        if (a.tag === "Err") return a;
        const second = f(a.value);
        if (second === self && a.state.index === state.index && a.state.context === state.context)
          throw leftRecursion(state);
        const next = a.hints && ((b: Reply<B>): Reply<B> => carry(a, b));
        return call(nodeOf(second), a.state, next, { tail: true, dynamic: true });
      }),
  });
  return self;
}

/**
 * A loop: each round runs `step`, and goes on with a `Left` or ends with a `Right`.
 *
 * @haskell tailRecM :: (a -> Parser (Either a b)) -> a -> Parser b
 * @example
 * import { Left, Right } from "lawful";
 * import * as P from "lawful/parser";
 *
 * const addDigit = (sum: number) => P.fmap((digit) => Left<number, number>(sum + Number(digit)), P.digitChar);
 * const digitSum = P.tailRec((sum: number) => P.option(Right<number, number>(sum), addDigit(sum)), 0);
 * P.parse(digitSum, "input", "1234"); // => Right(10)
 */
export const tailRec = <A, B>(step: (a: A) => Parser<Either<A, B>>, seed: A): Parser<B> =>
  loop(undefined, step, seed);

/**
 * The parser that `make` gives, built when it is first run. Haskell is lazy and needs no such thing;
 * here it is how a grammar refers to itself or to a later definition.
 *
 * @haskell defer :: (() -> Parser a) -> Parser a
 * @example
 * import * as P from "lawful/parser";
 *
 * const depth: P.Parser<number> = P.option(0, P.between(P.char("("), P.char(")"), P.fmap((n) => n + 1, P.defer(() => depth))));
 * P.parse(depth, "input", "((()))"); // => Right(3)
 */
export function defer<A>(make: () => Parser<A>): Parser<A> {
  let made: Node<A> | undefined;
  let node: Node<A> | undefined;
  function load(): Node<A> {
    made = nodeOf(make());
    return nodeOf(parser({ ...made, height: made.height + 1, fast: generatedOnceHot(made) }));
  }
  return parser<A>({
    name: "defer",
    shape: { tag: "Defer", made: () => made },
    fast: (cursor) => enter((node ??= load()), cursor),
    exact: (state) => call((node ??= load()), state, (reply) => reply, { tail: true, dynamic: true }),
  });
}
