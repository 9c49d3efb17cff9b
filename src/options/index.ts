/**
 * Parses a command line into a typed value and writes the help text from the same description, after
 * Haskell's optparse-applicative. Start with `option`, `switchFlag` and `argument`, gather them with
 * `record`, and wrap the result in `info`. `execParserPure` then reads the arguments. Nothing here
 * prints or exits: `renderFailure` gives you the text of the help or the error.
 */

export * from "./parser.ts";
export * from "./option.ts";
export * from "./reader.ts";
export * from "./builder.ts";
export * from "./command.ts";
export * from "./info.ts";
export * from "./prefs.ts";
export * from "./inspect.ts";
export * from "./run.ts";
export * from "./failure.ts";
