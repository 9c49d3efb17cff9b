/**
 * Parser combinators for text, with the behaviour and error messages of Haskell's megaparsec. Start
 * with small parsers such as `string`, `regex` and `decimal`, and join them with `Do`, `alt` and
 * `many`. Run the result with `parse`, and print a failure with `errorBundlePretty`. A choice tries
 * its next branch only if the failed one consumed no input, so read about `attempt` before you write
 * two branches that start alike.
 */

export * from "./parser.ts";
export * from "./parse.ts";
export * from "./trace.ts";

export * from "./sequence.ts";
export * from "./monad.ts";
export * from "./choice.ts";
export * from "./backtrack.ts";
export * from "./repeat.ts";
export * from "./combinators.ts";

export * from "./text.ts";
export * from "./char.ts";
export * from "./lexer.ts";
export * from "./number.ts";
export * from "./char-literal.ts";

export * from "./input.ts";
export * from "./source-pos.ts";
export * from "./user-state.ts";

export * from "./error.ts";
export * from "./label.ts";
export * from "./fail.ts";
export * from "./recover.ts";
export * from "./pretty.ts";
