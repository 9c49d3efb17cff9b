import type { LawResult } from "../../laws/index.ts";
import type { Insight } from "../finding.ts";
import type { Library } from "../module.ts";
import { libraryNames } from "./library-names.ts";
import { loadNoted } from "./notes.ts";
import { offerTrial } from "./offer.ts";
import { replay, type Stage } from "./replay.ts";

/** Looks into the law at `index`, which has failed. It gives nothing where it cannot see the same failure again. */
export type Investigator = (result: LawResult, index: number) => Promise<Insight | undefined>;

/** Nothing is loaded until the first failure, so a right answer pays nothing. */
export function createInvestigator(
  given: Omit<Stage, "check" | "names">,
  checkSource: string,
  library: Library,
): Investigator {
  let stage: Stage | undefined;

  async function prepare(): Promise<Stage> {
    const check = await loadNoted(checkSource, library);
    return { ...given, check, names: libraryNames(library, ["lawful", ...check.paths]) };
  }

  return async ({ statement, counterexample }, index) => {
    if (!counterexample) return undefined;
    const failure = { index, statement, counterexample };
    try {
      stage ??= await prepare();
      // A watched result is a stand-in, which a law about identity can tell from the real thing.
      const seen = replay(stage, failure, true) ?? replay(stage, failure, false);
      if (!seen) return undefined;
      const trial = await offerTrial(stage, failure, seen, library);
      return { isTwoSided: seen.isTwoSided, trace: { ...seen.trace, trial } };
    } catch {
      // The verdict stands without a trace.
      return undefined;
    } finally {
      given.printTo(undefined);
    }
  };
}
