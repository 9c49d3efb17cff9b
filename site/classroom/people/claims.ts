import type { CodePage } from "../files/code-pages.ts";
import { type Origin, originOf, type Platform } from "../files/origin.ts";
import { fileNameOf, legiblePath } from "../files/paths.ts";
import type { HandIn } from "../hand-ins.ts";
import type { Roster } from "../roster/roster.ts";
import { fileKey, type Sitting } from "../sitting/sitting.ts";
import { nameFromFile, tidyName } from "./names.ts";

/** A file, with what its path says. */
export interface Attempt {
  readonly handIn: HandIn;
  readonly path: string;
  readonly origin: Origin | undefined;
  /** The key under which the teacher's choice of a person for it is kept. */
  readonly claim: string;
  /** Its place in the order of adding. */
  readonly index: number;
}

/** Files that are certainly from one person: all of a platform's submitter, or a single loose one. */
export interface Claim {
  readonly key: string;
  readonly attempts: readonly Attempt[];
  readonly origin: Origin | undefined;
  readonly platformName: string;
  /** For a loose file that has none, the file's own name. */
  readonly typedName: string;
}

export function groupBy<A>(items: readonly A[], keyOf: (item: A) => string): Map<string, [A, ...A[]]> {
  const groups = new Map<string, [A, ...A[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function attemptsIn(
  sitting: Sitting,
  roster: Roster | undefined,
  codePage: CodePage | undefined,
): Attempt[] {
  const ids = new Set(roster?.people.flatMap(({ ids }) => ids));
  const isKnown = (platform: Platform, id: string): boolean =>
    platform === "Blackboard"
      ? sitting.receipts.has(id.toLowerCase()) || ids.has(id.toLowerCase())
      : platform === roster?.layout?.platform && ids.has(id);
  return sitting.handIns.map((handIn, index) => {
    const path = legiblePath(handIn.path, codePage);
    const origin = originOf(path, isKnown);
    const claim = origin && !sitting.placed.has(fileKey(handIn)) ? origin.submitter : fileKey(handIn);
    return { handIn, path, origin, claim, index };
  });
}

/** A loose file that cannot be read says nothing of whose it is, so it makes no claim. */
export function claimsIn(attempts: readonly Attempt[], { receipts, placed }: Sitting): Claim[] {
  const telling = attempts.filter(
    ({ origin, handIn, claim }) => origin || !handIn.fault || placed.has(claim),
  );
  return Array.from(
    groupBy(telling, ({ claim }) => claim),
    ([key, own]) => {
      const [{ origin, path }] = own;
      const receipt = origin?.platform === "Blackboard" ? receipts.get(origin.id.toLowerCase()) : undefined;
      const typed = own.findLast(({ handIn }) => handIn.name)?.handIn.name;
      return {
        key,
        attempts: own,
        origin,
        platformName: tidyName(receipt ?? origin?.name ?? ""),
        typedName: typed ?? (origin ? "" : nameFromFile(fileNameOf(path))),
      };
    },
  );
}
