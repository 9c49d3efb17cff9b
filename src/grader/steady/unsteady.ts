// Finds an answer whose results change from one call to the next. It looks at results alone, so a cache is no fault.
import type { Law, LawResult } from "../../laws/index.ts";
import { sample } from "../../laws/internal/sampling.ts";
import { withPlainNames } from "../errors/names.ts";
import type { Finding } from "../judgement.ts";
import { clip } from "../limits.ts";
import type { Exports, Library } from "../module.ts";
import { libraryNames } from "../trace/library-names.ts";
import type { Chance } from "./chance.ts";
import { createStatelessTest } from "./purity.ts";
import { createWatcher, type Seen } from "./watch.ts";

/** Of each law's inputs. They are worked out about three times more. */
export const SHARE = 0.08;

const NAME = "Same call, same result";
const ADVICE =
  "A law says something only of functions whose result depends on their arguments alone. " +
  "Look for a variable that one call changes and the next reads, or for `Math.random` or `Date`, and do without it. " +
  "A cache is fine, if it never changes a result.";

/** An answer that has been loaded. */
export interface Instance {
  readonly exports: Exports;
  readonly chance: Chance;
}

export interface Retrial {
  /** The instance that the laws have been tried on. */
  readonly used: Instance;
  readonly loadUnused: () => Promise<Instance>;
  /** Each time from a newly loaded check, whose own state starts again. */
  readonly lawsOn: (answer: Exports) => Promise<readonly Law[]>;
  /** How each law went at first. */
  readonly results: readonly LawResult[];
  readonly hasTimeFor: (index: number) => boolean;
  readonly library: Library;
}

const refusal = (what: string, rows: readonly string[]): Finding => ({
  name: NAME,
  holds: false,
  text: withPlainNames(
    clip([`✗ ${NAME}: ${what} should give the same result every time`, ...rows].join("\n    ")),
  ),
  advice: ADVICE,
});

const twoResults = (call: string, first: string, later: string): Finding =>
  refusal(call, [`at first  ${first}`, `later     ${later}`]);

function difference(early: readonly Seen[], late: readonly Seen[]): Finding | undefined {
  let isInStep = true;
  for (const [index, { call, result, again }] of early.entries()) {
    // Once the two runs part, their calls are no longer the same calls.
    isInStep &&= late[index]?.call === call;
    const other = [again, isInStep ? late[index]?.result : undefined].find((it) => it && it !== result);
    if (result && other) return twoResults(call, result, other);
  }
  return undefined;
}

/** A law that held, and fails on some of the same inputs. */
function relapse({ statement, counterexample }: LawResult): Finding | undefined {
  // How deep the stack may go varies from one run to the next.
  if (!counterexample || counterexample.error?.thrown instanceof RangeError) return undefined;
  const { inputs, expected, got, error } = counterexample;
  return refusal("your code", [
    `law       ${statement}`,
    ...inputs.map(({ name, value }) => `${name.padEnd(9)} ${value}`),
    "at first  it held",
    `later     ${error ? `it threw ${error.message}` : `got ${got}, and expected ${expected}`}`,
  ]);
}

/** Tries the start of each law on an unused copy of the answer and on the used one, and compares their calls. */
export async function findUnsteady(retrial: Retrial): Promise<Finding | undefined> {
  const { used, lawsOn, results, hasTimeFor } = retrial;
  if (!results.some((_, index) => hasTimeFor(index))) return undefined;
  const names = libraryNames(retrial.library, ["lawful"]);
  const isStateless = createStatelessTest();
  const isPure = (value: object): boolean =>
    (typeof value === "function" && isStateless(value)) || names.holding(value) !== undefined;

  const unused = await retrial.loadUnused();
  const [early, late] = [createWatcher(unused.exports, isPure), createWatcher(used.exports)];
  const [earlyLaws, lateLaws] = [await lawsOn(early.exports), await lawsOn(late.exports)];
  let found = difference(early.take(), late.take());
  const failed: number[] = [];
  for (const [index, earlyLaw] of earlyLaws.entries()) {
    const lateLaw = lateLaws[index];
    if (found || !lateLaw || !hasTimeFor(index)) continue;
    unused.chance.lean(0);
    used.chance.lean(1);
    sample(earlyLaw, { share: SHARE });
    if (sample(lateLaw, { share: SHARE }).counterexample && !results[index]?.counterexample)
      failed.push(index);
    found = difference(early.take(), late.take());
  }
  if (found || failed.length === 0) return found;

  // A law about identity can tell a watched value from the real thing, so a failure counts only unwatched.
  for (const [index, law] of (await lawsOn(used.exports)).entries())
    if (failed.includes(index) && hasTimeFor(index)) found ??= relapse(sample(law, { share: SHARE }));
  return found;
}
