import { fingerprint } from "../workbench/fingerprint.ts";

export interface Assignment {
  readonly title: string;
  /** `YYYY-MM-DD`, or empty. It is a day on the calendar, in no time zone. */
  readonly due: string;
  readonly exercises: readonly string[];
  readonly hidesSolutions?: boolean;
}

export interface OpenedAssignment extends Assignment {
  /** How many of the link's exercises this build does not have. */
  readonly unknown: number;
}

/** Version 2 is version 1 with `solutions=hidden`. A site that could not hide them refuses it as newer. */
const NEWEST = 2;
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** Four characters that depend on the id alone, so that a link outlives any change to the course's order. */
function codeOf(id: string): string {
  const bits = Number.parseInt(fingerprint(id).slice(-6), 36);
  return [18, 12, 6, 0].map((shift) => DIGITS.charAt((bits >>> shift) & 63)).join("");
}

/** The build calls this, since two ids with one code would stand for each other in links. */
export function assertDistinctCodes(ids: readonly string[]): void {
  const owners = new Map<string, string>();
  for (const id of ids) {
    const owner = owners.get(codeOf(id));
    if (owner)
      throw new Error(`${owner} and ${id} have the same code in assignment links. Rename the newer one.`);
    owners.set(codeOf(id), id);
  }
}

const checksum = (...fields: string[]): string => fingerprint(fields.join("\n")).slice(-4);

/** The checksum comes last, so that a link that was cut short is noticed. */
export function assignmentFragment({ title, due, exercises, hidesSolutions }: Assignment): string {
  const ex = exercises.map(codeOf).sort().join("");
  const fields = { title, due, ex, ...(hidesSolutions && { solutions: "hidden" }) };
  const check = checksum(...Object.values(fields));
  return `#${new URLSearchParams({ v: hidesSolutions ? "2" : "1", ...fields, check })}`;
}

/** Reads a link, or its fragment, against the ids of this build. A bad one throws an error that says why. */
export function assignmentIn(link: string, ids: readonly string[]): OpenedAssignment {
  const fields = new URLSearchParams(link.trim().slice(link.trim().indexOf("#") + 1));
  const [version, title = "", due = "", ex = "", solutions, check] = [
    "v",
    "title",
    "due",
    "ex",
    "solutions",
    "check",
  ].map((name) => fields.get(name) ?? undefined);
  if (version === undefined)
    throw new Error("This is not a whole assignment link: the part from # on is missing.");
  if (Number(version) > NEWEST) throw new Error("This link was made by a newer Lawful than this site.");
  const hidesSolutions = solutions === "hidden";
  const isWhole = hidesSolutions
    ? version === "2" && check === checksum(title, due, ex, solutions)
    : version === "1" && solutions === undefined && check === checksum(title, due, ex);
  if (!isWhole) throw new Error("This link is damaged, or was cut short. Ask for it again.");
  const codes = new Set(ex.match(/.{4}/g));
  const exercises = ids.filter((id) => codes.has(codeOf(id)));
  return { title, due, exercises, hidesSolutions, unknown: codes.size - exercises.length };
}

export const unknownNotice = ({ unknown }: OpenedAssignment): string =>
  unknown === 0
    ? ""
    : `This version of the course lacks ${unknown} of the assignment’s exercises. The link may be for a newer version, or another course.`;
