/**
 * Reads CSV into typed values and writes it back, after Haskell's cassava. Start by describing a row
 * with `record` and fields such as `string` and `int`, then call `decodeByName` or `encodeByName`.
 * `errorPretty` prints a failure with its line and column. Use `decodeLenientByName` for a file that
 * someone saved from a spreadsheet, and `Incremental` with `streamAsync` for one that is too large to
 * hold in memory.
 */

export * from "./types.ts";
export * from "./options.ts";
export * from "./error.ts";

export * from "./parser.ts";
export * from "./field.ts";
export * from "./number.ts";
export * from "./record.ts";
export * from "./named-record.ts";

export * from "./decode.ts";
export * from "./encode.ts";
export * from "./grammar.ts";

export * from "./lenient.ts";
export * from "./assumption.ts";

export * from "./decoder.ts";
export * as Incremental from "./incremental.ts";
export * from "./stream.ts";
