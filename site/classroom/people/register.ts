import type { CodePage } from "../files/code-pages.ts";
import { codePageOfPaths } from "../files/paths.ts";
import { type HandIn, sameAnswers } from "../hand-ins.ts";
import type { Person, Roster } from "../roster/roster.ts";
import { type Sitting, typedKey, withEntry } from "../sitting/sitting.ts";
import { latenessOf, latestFirst, ownTimeOf } from "./attempts.ts";
import { type Attempt, attemptsIn, type Claim, claimsIn, groupBy } from "./claims.ts";
import { claimLabel } from "./names.ts";
import { answersAny, attemptNotes, contentNotes, nameNotes, type Note } from "./notes.ts";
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

function rowOf(
  { key, claims, person, unplaced }: Group,
  sitting: Sitting,
  setting: Setting,
  taken: Set<string>,
): Row {
  const { speller, known, chosen, due, roster } = setting;
  const exercises = chosen.length > 0 ? chosen : [...known];
  const all = claims.flatMap(({ claim }) => claim.attempts);
  const readable = all.filter(({ handIn }) => !handIn.fault);
  const inOrder = latestFirst(readable).attempts;
  // Last week's file, sent by mistake after this week's, does not displace it.
  const fitting = latestFirst(readable.filter((attempt) => answersAny(attempt, exercises)));
  const picked = readable.find(({ handIn }) => handIn.key === sitting.counted.get(key));
  const counted = picked ?? fitting.attempts[0] ?? inOrder[0];
  const broken = all.filter(({ handIn }) => handIn.fault);

  const [first] = claims;
  const name = person?.name ?? (first ? nameOf(first.claim, speller) : "");
  const label = claimLabel(name, taken);
  const notes: Note[] = [];
  const late =
    counted && (latenessOf(counted, due) ?? (person?.isLate ? "Moodle marks it as late." : undefined));
  const source = claims.find(({ claim }) => claim.key === counted?.claim);
  if (counted && source) {
    const { path } = counted;
    const isNamed = person ? person.isNamed : !source.claim.origin?.alias;
    const naming = {
      name: isNamed ? name : "",
      platformName: source.claim.platformName,
      person,
      ground: source.ground,
    };
    const others = (picked ? inOrder : fitting.attempts).filter((attempt) => attempt !== counted);
    notes.push(
      ...nameNotes(counted, naming, roster?.people ?? [], speller),
      ...contentNotes(counted, exercises, known),
      ...attemptNotes(counted, others, picked ? "choice" : fitting.isSure ? "time" : "guess", speller),
    );
    if (late) notes.push({ path, text: late, weight: "fact" });
    if (!roster && !counted.origin && label !== name)
      notes.push({
        path,
        text: `Another file has the same name, but its answers differ. This one is listed as “${label}”.`,
        weight: "look",
      });
    for (const other of picked ? [] : inOrder.slice(0, inOrder.indexOf(counted)))
      if (!answersAny(other, exercises))
        notes.push({
          path: other.path,
          text: "It answers none of the chosen exercises, so another file counts.",
          weight: "look",
        });
    const isLater = (other: Attempt): boolean =>
      (other.origin?.time ?? 0) > (counted.origin?.time ?? Infinity);
    if (!picked && broken.some(isLater))
      notes.push({ path, text: "It counts because a later attempt could not be read.", weight: "doubt" });
    if (
      [key, ...inOrder.map(({ handIn }) => handIn.key)].some(
        (subject) => subject !== counted.handIn.key && sitting.overrides.has(subject),
      ) &&
      !picked
    )
      notes.push({
        path,
        text: "Your overrides and comments were made before this file came, and do not apply to it.",
        weight: "doubt",
      });
  } else if (broken[0]) {
    notes.push({
      path: broken[0].path,
      text: "This was handed in, but could not be read, so nothing was graded.",
      weight: "doubt",
    });
  }
  const id = person?.id || (all.find(({ origin }) => origin)?.origin?.id ?? "");
  const attempts = [...inOrder, ...broken];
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
 * Records that a file belongs in a row or, with none, forgets that. A typed name that fits nobody, such as a
 * nickname, is remembered for later files; one that fits several people is asked about each time.
 */
export function withPlace(
  sitting: Sitting,
  { claim, origin, handIn }: Attempt,
  row: string | undefined,
  { roster, speller }: Setting,
): Sitting {
  const placed = withEntry(sitting.placed, claim, row);
  const isNickname =
    !origin && handIn.name && speller.matches(handIn.name, roster?.people ?? []).length === 0;
  const remembered = row?.startsWith(ownRowKey("")) ? undefined : row;
  return { ...sitting, placed: isNickname ? withEntry(placed, typedKey(handIn), remembered) : placed };
}
