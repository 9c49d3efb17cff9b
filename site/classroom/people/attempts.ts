import { isAfterDay, timeText } from "../files/dates.ts";
import { sameAnswers } from "../hand-ins.ts";
import type { Attempt } from "./claims.ts";

export const ownTimeOf = ({ handIn }: Attempt): number | undefined =>
  Date.parse(handIn.handedInAt ?? "") || undefined;

/** The platform's word comes before the learner's clock. */
const CLOCKS: readonly ((attempt: Attempt) => number | undefined)[] = [
  ({ origin }) => origin?.time,
  ({ origin }) => origin?.serial,
  ownTimeOf,
];

/** The latest first. The order is sure if a time, and not the order of adding, puts that one ahead of any that differ. */
function latestFirst(attempts: readonly Attempt[]): { attempts: Attempt[]; isSure: boolean } {
  const clocks = CLOCKS.filter((clock) => attempts.every((attempt) => clock(attempt) !== undefined));
  const byTime = (a: Attempt, b: Attempt): number =>
    clocks.map((clock) => (clock(b) ?? 0) - (clock(a) ?? 0)).find(Boolean) ?? 0;
  // Of files that are the same, the first stays in front, with any override that it has.
  const sorted = attempts.toSorted(
    (a, b) => byTime(a, b) || (sameAnswers(a.handIn, b.handIn) ? a.index - b.index : b.index - a.index),
  );
  const [latest, ...others] = sorted;
  const isSure =
    !latest || others.every((other) => byTime(latest, other) || sameAnswers(latest.handIn, other.handIn));
  return { attempts: sorted, isSure };
}

export const answersAny = ({ handIn }: Attempt, exercises: readonly string[]): boolean =>
  exercises.some((id) => handIn.answers.has(id));

export interface Choice {
  readonly counted: Attempt | undefined;
  /** "guess" if nothing says which is the latest. */
  readonly basis: "choice" | "time" | "guess";
  /** The latest first. */
  readonly readable: readonly Attempt[];
  /** Those that could have counted instead. */
  readonly rivals: readonly Attempt[];
  readonly broken: readonly Attempt[];
}

/** The teacher's pick, or else the latest that answers any of the exercises: last week's file displaces nothing. */
export function chooseAmong(
  all: readonly Attempt[],
  exercises: readonly string[],
  pick: string | undefined,
): Choice {
  const readable = latestFirst(all.filter(({ handIn }) => !handIn.fault)).attempts;
  const fitting = latestFirst(readable.filter((attempt) => answersAny(attempt, exercises)));
  const picked = readable.find(({ handIn }) => handIn.key === pick);
  const counted = picked ?? fitting.attempts[0] ?? readable[0];
  return {
    counted,
    basis: picked ? "choice" : fitting.isSure ? "time" : "guess",
    readable,
    rivals: (picked ? readable : fitting.attempts).filter((attempt) => attempt !== counted),
    broken: all.filter(({ handIn }) => handIn.fault),
  };
}

/** Why an attempt is late, if it is. `due` is the teacher's date, which comes before the one in the file. */
export function latenessOf(attempt: Attempt, due: string): string | undefined {
  const { origin, handIn } = attempt;
  if (origin?.isLate) return `${origin.platform} marks it as late.`;
  const [time, day] = [origin?.time ?? ownTimeOf(attempt), due || handIn.assignment?.due];
  if (!time || !day || !isAfterDay(time, day)) return undefined;
  const clock = origin?.time ? origin.platform : "the learner’s clock";
  return `It is late: it was handed in on ${timeText(time)}, by ${clock}, and was due on ${day}.`;
}
