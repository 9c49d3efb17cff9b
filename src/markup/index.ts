/**
 * Parts for writing a reader of a Markdown-like format, after pandoc's `Text.Pandoc.Parsing`: lines,
 * list markers, tables, smart punctuation, footnotes and included files. Start with `anyLine` and
 * `enclosed`, and run a parser with `readWith` and `defaultParserState`. These parsers mix freely with
 * those of `lawful/parser`, but a few shared names, such as `string` and `optional`, behave here as
 * they do in Parsec.
 */

export * from "./parsec.ts";
export * from "./position.ts";

export * from "./attr.ts";
export * from "./inline.ts";
export * from "./inlines.ts";
export * from "./block.ts";

export * from "./combinators.ts";
export * from "./lines.ts";
export * from "./list-number.ts";
export * from "./list-marker.ts";
export * from "./character-reference.ts";
export * from "./address.ts";
export * from "./punctuation.ts";
export * from "./table.ts";
export * from "./resolver.ts";

export * from "./string-map.ts";
export * from "./options.ts";
export * from "./log.ts";
export * from "./definitions.ts";
export * from "./future.ts";
export * from "./capabilities.ts";
export * from "./state.ts";

export * as generic from "./generic/index.ts";
export * from "./applied/state.ts";
export * from "./applied/inline.ts";
export * from "./applied/block.ts";
