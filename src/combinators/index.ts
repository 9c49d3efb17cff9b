/**
 * Repetition, separators, operator tables and permutations for any parser type that is an Alternative
 * or a MonadPlus, after Haskell's parser-combinators. Each combinator that needs an instance takes it
 * first, as in `sepBy(F)(item, comma)`. Start with `between`, `sepBy` and `makeExprParser`. If you use
 * `lawful/parser`, import them from there, where the instance is already filled in.
 */

export { optional } from "../core/index.ts";

export * from "./choice.ts";
export * from "./count.ts";
export * from "./repeat.ts";
export * from "./till.ts";
export * from "./expr.ts";
export * from "./permutation.ts";
