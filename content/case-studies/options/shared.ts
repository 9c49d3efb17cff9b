import * as O from "lawful/options";

export type Cli<A> = {
  readonly names: readonly string[];
  readonly run: (args: readonly string[]) => A;
};

/** The result, or "refused". */
// Learners see this in "Try this input", which is shorter with it on one line.
// prettier-ignore
export function run(parser: O.Parser<unknown>, args: readonly string[]): unknown {
  const result = O.execParserPure(O.defaultPrefs, O.info(parser), args);
  return result.tag === "Right" ? result.value : "refused";
}
