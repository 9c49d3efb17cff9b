import type { Kind, MonadPlus, Of } from "../core/index.ts";
import { choice, option } from "./choice.ts";

type Unary<A> = (a: A) => A;
type Binary<A> = (a: A, b: A) => A;
type Ternary<A> = (a: A, b: A, c: A) => A;

/**
 * One entry in the table of `makeExprParser`: an action that reads the operator and gives its meaning.
 *
 * @haskell data Operator m a = InfixN (m (a -> a -> a)) | InfixL .. | InfixR .. | Prefix (m (a -> a)) | Postfix .. | TernR ..
 * @example
 * import { type Operator, Prefix } from "lawful/combinators";
 * import * as P from "lawful/parser";
 *
 * const negate: Operator<P.ParserKind, number> = Prefix(P.mapConst((n: number) => -n, P.char("-")));
 * P.parse(P.makeExprParser(P.decimal, [[negate]]), "input", "-7"); // => Right(-7)
 */
export type Operator<M extends Kind, A> =
  | { readonly tag: "InfixN" | "InfixL" | "InfixR"; readonly value: Of<M, Binary<A>> }
  | { readonly tag: "Prefix" | "Postfix"; readonly value: Of<M, Unary<A>> }
  | { readonly tag: "TernR"; readonly value: Of<M, Of<M, Ternary<A>>> };

/**
 * A binary operator that does not chain: of `a = b = c`, only `a = b` is read.
 *
 * @haskell InfixN :: m (a -> a -> a) -> Operator m a
 */
export const InfixN = <P>(value: P): { readonly tag: "InfixN"; readonly value: P } => ({
  tag: "InfixN",
  value,
});

/**
 * A binary operator that groups to the left: `a - b - c` is `(a - b) - c`.
 *
 * @haskell InfixL :: m (a -> a -> a) -> Operator m a
 */
export const InfixL = <P>(value: P): { readonly tag: "InfixL"; readonly value: P } => ({
  tag: "InfixL",
  value,
});

/**
 * A binary operator that groups to the right: `a ^ b ^ c` is `a ^ (b ^ c)`.
 *
 * @haskell InfixR :: m (a -> a -> a) -> Operator m a
 */
export const InfixR = <P>(value: P): { readonly tag: "InfixR"; readonly value: P } => ({
  tag: "InfixR",
  value,
});

/**
 * An operator before its operand. A row reads at most one; to allow `--a`, repeat it in the action.
 *
 * @haskell Prefix :: m (a -> a) -> Operator m a
 */
export const Prefix = <P>(value: P): { readonly tag: "Prefix"; readonly value: P } => ({
  tag: "Prefix",
  value,
});

/**
 * An operator after its operand. A row reads at most one, and applies it after any prefix.
 *
 * @haskell Postfix :: m (a -> a) -> Operator m a
 */
export const Postfix = <P>(value: P): { readonly tag: "Postfix"; readonly value: P } => ({
  tag: "Postfix",
  value,
});

/**
 * An operator like `a ? b : c`. The action reads the `?`, and gives the action that reads the `:`.
 *
 * @haskell TernR :: m (m (a -> a -> a -> a)) -> Operator m a
 */
export const TernR = <P>(value: P): { readonly tag: "TernR"; readonly value: P } => ({ tag: "TernR", value });

/** The operators of one row, by kind. */
function sortRow<M extends Kind, A>(row: readonly Operator<M, A>[]) {
  const binary: Record<"InfixN" | "InfixL" | "InfixR", Of<M, Binary<A>>[]> = {
    InfixN: [],
    InfixL: [],
    InfixR: [],
  };
  const unary: Record<"Prefix" | "Postfix", Of<M, Unary<A>>[]> = { Prefix: [], Postfix: [] };
  const TernR: Of<M, Of<M, Ternary<A>>>[] = [];
  for (const operator of row) {
    switch (operator.tag) {
      case "TernR":
        TernR.push(operator.value);
        break;
      case "Prefix":
      case "Postfix":
        unary[operator.tag].push(operator.value);
        break;
      default:
        binary[operator.tag].push(operator.value);
    }
  }
  return { ...binary, ...unary, TernR };
}

/** An operator and its right operand. */
type Link<A> = readonly [Binary<A>, A];

/** Reads one link or more in a loop, however they group, and then waits for the first operand. */
function chain<M extends Kind, A>(
  M: MonadPlus<M>,
  link: Of<M, Link<A>>,
  group: (first: A, links: readonly Link<A>[]) => A,
): Of<M, Unary<A>> {
  return M.fmap((links) => (first) => group(first, links), M.some(link));
}

const groupLeft = <A>(first: A, links: readonly Link<A>[]): A =>
  links.reduce((left, [f, right]) => f(left, right), first);

function groupRight<A>(first: A, links: readonly Link<A>[]): A {
  let finish: Unary<A> = (a) => a;
  for (const [f, operand] of links.toReversed()) {
    const right = finish(operand);
    finish = (left) => f(left, right);
  }
  return finish(first);
}

/** The expressions of one row of the table, given those of the rows that bind tighter. */
function addRow<M extends Kind, A>(
  M: MonadPlus<M>,
  tighter: Of<M, A>,
  row: readonly Operator<M, A>[],
): Of<M, A> {
  const operators = sortRow(row);
  const anyOf = choice(M);
  const perhaps = (options: readonly Of<M, Unary<A>>[]): Of<M, Unary<A>> =>
    option(M)((a) => a, anyOf(options));
  const followedBy = (p: Of<M, A>, options: readonly Of<M, Unary<A>>[]): Of<M, A> =>
    options.length === 0 ? p : M.liftA2((a, f) => f(a), p, perhaps(options));

  const prefixed = operators.Prefix.length === 0 ? tighter : M.ap(perhaps(operators.Prefix), tighter);
  const operand = followedBy(prefixed, operators.Postfix);
  const link = (options: readonly Of<M, Binary<A>>[]): Of<M, Link<A>> =>
    M.liftA2((f, right) => [f, right], anyOf(options), operand);

  // What may follow `a` in `a ? b : c`. Both `b` and `c` may be such expressions themselves.
  const ternaryRest = (): Of<M, Unary<A>> => {
    const rest: Of<M, Unary<A>> = M.bind(anyOf(operators.TernR), (colon) =>
      M.bind(branch, (b) => M.liftA2((f, c) => (a) => f(a, b, c), colon, followedBy(operand, [rest]))),
    );
    const branch = followedBy(operand, [rest]);
    return rest;
  };

  const rests: Of<M, Unary<A>>[] = [];
  if (operators.InfixR.length > 0) rests.push(chain(M, link(operators.InfixR), groupRight));
  if (operators.InfixL.length > 0) rests.push(chain(M, link(operators.InfixL), groupLeft));
  if (operators.InfixN.length > 0)
    rests.push(
      M.fmap(
        ([f, right]) =>
          (left) =>
            f(left, right),
        link(operators.InfixN),
      ),
    );
  if (operators.TernR.length > 0) rests.push(ternaryRest());
  return followedBy(operand, rests);
}

/**
 * Parses expressions from a `term` and a table of operators. The operators of a row bind equally
 * tightly, and more tightly than those of later rows. This is the usual cure for left recursion.
 *
 * @haskell makeExprParser :: MonadPlus m => m a -> [[Operator m a]] -> m a
 * @example
 * import { InfixR, makeExprParser } from "lawful/combinators";
 * import * as P from "lawful/parser";
 *
 * const power = P.mapConst((a: number, b: number) => a ** b, P.char("^"));
 * P.parse(makeExprParser(P.Parser)(P.decimal, [[InfixR(power)]]), "input", "2^3^2"); // => Right(512)
 */
export const makeExprParser =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(term: Of<M, A>, table: readonly (readonly Operator<M, NoInfer<A>>[])[]): Of<M, A> =>
    table.reduce((tighter, row) => addRow(M, tighter, row), term);
