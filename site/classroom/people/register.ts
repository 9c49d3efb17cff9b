import type { CodePage } from "../files/code-pages.ts";
import { codePageOfPaths } from "../files/paths.ts";
import { type HandIn, sameAnswers } from "../hand-ins.ts";
import type { Person, Roster } from "../roster/roster.ts";
import { type Sitting, typedKey, usualKey, withEntry } from "../sitting/sitting.ts";
import { chooseAmong, latenessOf, ownTimeOf } from "./attempts.ts";
import { type Attempt, attemptsIn, type Claim, claimsIn, groupBy } from "./claims.ts";
import { claimLabel } from "./names.ts";
import { attemptNotes, contentNotes, nameNotes, type Note } from "./notes.ts";
import { type Ground, place, type Unplaced } from "./placing.ts";
import type { Speller } from "./spelling.ts";

/** A line of the grid and the gradebook. */
export interface Row {
  readonly key: string;
  /** The name, made unique among the rows. */
  readonly label: string;
  readonly id: string;
  readonly person: Person | undefined;
  /** The latest first, and those that cannot be read last. None if the learner is missing. */
  readonly attempts: readonly Attempt[];
  readonly counted: Attempt | undefined;
  readonly handIn: HandIn | undefined;
  readonly isLate: boolean;
  readonly notes: readonly Note[];
  /** Set while the teacher has yet to say whose work this is. */
  readonly unplaced: Unplaced | undefined;
}

export interface Register {
  /** By name. */
  readonly rows: readonly Row[];
  /** Files that could not be read. */
  readonly refused: readonly Attempt[];
  /** That of the names in the zips, if they need one. */
  readonly codePage: CodePage | undefined;
}

export interface Setting {
  readonly roster: Roster | undefined;
  readonly speller: Speller;
  /** The exercises of this build. */
  readonly known: ReadonlySet<string>;
  /** Those of the assignment, or none. */
  readonly chosen: readonly string[];
  readonly due: string;
}

interface Group {
  readonly key: string;
  readonly claims: readonly { readonly claim: Claim; readonly ground?: Ground }[];
  readonly person?: Person;
  readonly unplaced?: Unplaced;
}

const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** What a platform makes of text that a learner wrote in its own box. */
const TYPED_TEXT = /(onlinetext(_?\/[^/]*)?|_text|_link|\/index)\.html$/;

/** The key of the row that a claim has when it is nobody's on the roster. */
export const ownRowKey = (claim: string): string => `own ${claim}`;

/** With no roster, files of one typed name share a row only if they are the same, or their times put them in order. */
function ungoverned(claims: readonly Claim[]): Group[] {
  const named = groupBy(claims, ({ key, origin, typedName }) =>
    origin ? key : `typed ${typedName.toLowerCase()}`,
  );
  return [...named.values()].flatMap((own) => {
    const isTimed = own.every(({ attempts }) => attempts.every((it) => ownTimeOf(it) && it.handIn.name));
    const isLike = (a: Claim, b: Claim): boolean =>
      a.attempts.every((one) => b.attempts.every((other) => sameAnswers(one.handIn, other.handIn)));
    const rows = groupBy(own, (claim) =>
      ownRowKey((own.find((other) => isTimed || isLike(other, claim)) ?? claim).key),
    );
    return Array.from(rows, ([key, same]) => ({ key, claims: same.map((claim) => ({ claim })) }));
  });
}

function groupsOf(claims: readonly Claim[], { placed }: Sitting, { roster, speller }: Setting): Group[] {
  const isApart = ({ key }: Claim): boolean => placed.get(key)?.startsWith(ownRowKey("")) ?? false;
  const apart = claims
    .filter(isApart)
    .map((claim): Group => ({ key: placed.get(claim.key) ?? "", claims: [{ claim, ground: "choice" }] }));
  const rest = claims.filter((claim) => !isApart(claim));
  const others: Group[] = roster?.people.length
    ? [
        ...roster.people.map((person) => ({ key: person.key, person, claims: [] })),
        ...place(rest, roster, placed, speller).map((placing) =>
          placing.person
            ? { key: placing.person.key, claims: [placing] }
            : { key: ownRowKey(placing.claim.key), claims: [placing], unplaced: placing },
        ),
      ]
    : ungoverned(rest);
  return [...groupBy([...others, ...apart], ({ key }) => key).values()].map((parts) => ({
    ...parts[0],
    claims: parts.flatMap((part) => part.claims),
  }));
}

/** Canvas runs a name together, so the typed one reads better where it is the same. */
function nameOf({ origin, platformName, typedName }: Claim, speller: Speller): string {
  const isRunTogether = origin?.platform === "Canvas" && typedName && speller.agree(platformName, typedName);
  return (isRunTogether ? typedName : platformName) || origin?.alias || typedName || (origin?.id ?? "");
}

function rowOf(group: Group, sitting: Sitting, setting: Setting, taken: Set<string>): Row {
  const { key, claims, person, unplaced } = group;
  const { speller, known, chosen, due, roster } = setting;
  const exercises = chosen.length > 0 ? chosen : [...known];
  const all = claims.flatMap(({ claim }) => claim.attempts);
  const choice = chooseAmong(all, exercises, sitting.counted.get(key));
  const { counted, readable, broken } = choice;
  const [first] = claims;
  const name = person?.name ?? (first ? nameOf(first.claim, speller) : "");
  const label = claimLabel(name, taken);
  const late =
    counted && (latenessOf(counted, due) ?? (person?.isLate ? "Moodle marks it as late." : undefined));

  const notes = attemptNotes(choice, speller);
  const source = claims.find(({ claim }) => claim.key === counted?.claim);
  if (counted && source) {
    const { claim, ground } = source;
    const isNamed = person ? person.isNamed : !claim.origin?.alias;
    const naming = { name: isNamed ? name : "", platformName: claim.platformName, person, ground };
    const note = (weight: Note["weight"], text: string): number =>
      notes.push({ path: counted.path, text, weight });
    notes.unshift(
      ...nameNotes(counted, naming, roster?.people ?? [], speller),
      ...contentNotes(counted, exercises, known),
    );
    if (late) note("fact", late);
    if (!roster && !counted.origin && label !== name)
      note(
        "look",
        `Another file has the same name, but its answers differ. This one is listed as “${label}”.`,
      );
    const formerSubjects = [key, ...readable.filter((it) => it !== counted).map(({ handIn }) => handIn.key)];
    if (choice.basis !== "choice" && formerSubjects.some((subject) => sitting.overrides.has(subject)))
      note("doubt", "Your overrides and comments were made before this file came, and do not apply to it.");
  }
  const id = person?.id || (all.find(({ origin }) => origin)?.origin?.id ?? "");
  const attempts = [...readable, ...broken];
  return {
    key,
    label,
    id,
    person,
    attempts,
    counted,
    handIn: counted?.handIn,
    isLate: Boolean(late),
    notes,
    unplaced,
  };
}

/** Works out whose each file is, and which of each person's files counts. */
export function takeRegister(sitting: Sitting, setting: Setting): Register {
  const names = [...sitting.handIns, ...(setting.roster?.people ?? [])].map(({ name }) => name);
  const guess = codePageOfPaths(
    sitting.handIns.map(({ path }) => path),
    names,
  );
  const codePage = guess && (sitting.zipCodePage ?? guess);
  const attempts = attemptsIn(sitting, setting.roster, codePage);
  const taken = new Set<string>();
  const rows = groupsOf(claimsIn(attempts, sitting), sitting, setting).map((group) =>
    rowOf(group, sitting, setting, taken),
  );
  const withWork = new Set(attempts.filter(({ handIn }) => !handIn.fault).map(({ claim }) => claim));
  return {
    rows: rows.sort((a, b) => byName(a.label, b.label)),
    refused: attempts.filter(
      ({ handIn, path, claim }) => handIn.fault && !(withWork.has(claim) && TYPED_TEXT.test(path)),
    ),
    codePage,
  };
}

/**
 * Records that a file belongs in a row or, with none, forgets that. Saying who an unknown submitter or name is holds
 * for later assignments. Taking work from the person it was placed with does not, or next week's would follow it.
 */
export function withPlace(
  sitting: Sitting,
  from: Row,
  { claim, origin, handIn }: Attempt,
  to: string | undefined,
): Sitting {
  const lasting = origin ? usualKey(origin.submitter) : typedKey(handIn.name);
  const isLasting = from.unplaced && !to?.startsWith(ownRowKey(""));
  return {
    ...sitting,
    placed: withEntry(withEntry(sitting.placed, claim, to), lasting, isLasting ? to : undefined),
  };
}
