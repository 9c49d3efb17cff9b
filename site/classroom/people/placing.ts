import type { Person, Roster } from "../roster/roster.ts";
import { typedKey, usualKey } from "../sitting/sitting.ts";
import { type Claim, groupBy } from "./claims.ts";
import type { Speller } from "./spelling.ts";

/** From the strongest to the weakest. */
const GROUNDS = ["choice", "id", "earlier choice", "platform name", "typed name"] as const;
export type Ground = (typeof GROUNDS)[number];

export interface Placed {
  readonly claim: Claim;
  readonly person: Person;
  readonly ground: Ground;
}

export interface Unplaced {
  readonly claim: Claim;
  readonly person?: undefined;
  readonly reason: string;
  /** Whom it may belong to. */
  readonly candidates: readonly Person[];
}

export type Placing = Placed | Unplaced;

function byId(claim: Claim, { people, layout }: Roster, speller: Speller): Placing | undefined {
  const { origin, platformName } = claim;
  if (!origin || origin.id.startsWith("anon_")) return undefined;
  const id = origin.id.toLowerCase();
  const isOwnList = layout?.platform === origin.platform;
  const isDecisive = isOwnList && layout.hasZipIds;
  const holders = people.filter((person) =>
    isDecisive ? person.id.toLowerCase() === id : person.ids.includes(id),
  );
  const [person] = holders;
  if (!person || holders.length > 1) {
    if (!isDecisive) return undefined;
    const reason = `${origin.platform}’s id for it, ${origin.id}, is ${person ? "on the roster more than once" : "not on the roster, which may be for another class or assignment"}.`;
    return { claim, reason, candidates: holders };
  }
  const placed: Placed = { claim, person, ground: "id" };
  // A username is the same in any list. A number in another system's list may be equal by chance.
  if (isDecisive || (origin.platform === "Blackboard" && /\D/.test(id))) return placed;
  if (!person.isNamed) return isOwnList ? placed : undefined;
  const name = platformName || claim.typedName;
  if (name && speller.agree(name, person.name)) return placed;
  if (!isOwnList) return undefined;
  const others = speller.matches(name, people, true);
  const reason = `Its id, ${origin.id}, is that of ${person.name}, but ${origin.platform} gives the name “${name}”.`;
  return others.length === 0 ? placed : { claim, reason, candidates: [person, ...others] };
}

/** The typed name is heard only if the platform gives none: a stranger could have typed anyone's. */
function byName(claim: Claim, { people }: Roster, speller: Speller): Placing {
  const name = claim.platformName || claim.typedName;
  if (!name) return { claim, reason: "It has no name, and no id that is on the roster.", candidates: [] };
  const candidates = speller.matches(name, people, Boolean(claim.platformName));
  const [person] = candidates;
  if (person && candidates.length === 1)
    return { claim, person, ground: claim.platformName ? "platform name" : "typed name" };
  const reason = person
    ? `The name “${name}” fits ${candidates.length} people.`
    : `Nobody on the roster is called “${name}”.`;
  return { claim, reason, candidates };
}

/** Two submitters are two people, so a name cannot give both to one. Loose files may be one person's attempts. */
function isOutdone(own: Placed, rivals: readonly Placed[]): boolean {
  const rank = ({ ground }: Placed): number => GROUNDS.indexOf(ground);
  return (
    rank(own) > GROUNDS.indexOf("id") &&
    rivals.some(
      (rival) => rival !== own && rival.claim.origin && (!own.claim.origin || rank(rival) <= rank(own)),
    )
  );
}

/** Says whose each claim is, or why that is unsure. `chosen` has the teacher's picks, by claim. */
export function place(
  claims: readonly Claim[],
  roster: Roster,
  chosen: ReadonlyMap<string, string>,
  speller: Speller,
): Placing[] {
  const people = new Map(roster.people.map((person) => [person.key, person]));
  const byTypedName = groupBy(claims, ({ typedName }) => typedKey(typedName));

  /** A name that several people or files have could be another person's this time. */
  function chosenEarlier({ claim: { origin, typedName }, candidates }: Unplaced): string | undefined {
    if (origin) return chosen.get(usualKey(origin.submitter));
    const key = typedKey(typedName);
    return candidates.length === 0 && byTypedName.get(key)?.length === 1 ? chosen.get(key) : undefined;
  }

  const placings = claims.map((claim): Placing => {
    const picked = people.get(chosen.get(claim.key) ?? "");
    if (picked) return { claim, person: picked, ground: "choice" };
    const placing = byId(claim, roster, speller) ?? byName(claim, roster, speller);
    const person = placing.person ? undefined : people.get(chosenEarlier(placing) ?? "");
    return person ? { claim, person, ground: "earlier choice" } : placing;
  });
  const rivals = groupBy(
    placings.filter((placing): placing is Placed => placing.person !== undefined),
    ({ person }) => person.key,
  );
  return placings.map((placing) => {
    if (!placing.person || !isOutdone(placing, rivals.get(placing.person.key) ?? [])) return placing;
    const reason = `Its name is that of ${placing.person.name}, but so is a file from another source.`;
    return { claim: placing.claim, reason, candidates: [placing.person] };
  });
}
