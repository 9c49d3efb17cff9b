import type { CodePage } from "../files/code-pages.ts";

import { type Batch, type HandIn, newAmong } from "../hand-ins.ts";
import type { RosterChoices } from "../roster/roster.ts";

/** A teacher's own word on one answer, or on a whole hand-in. */
export interface Override {
  /** From 0 to 1, so that it keeps its weight when the points change. Without it there is only the comment. */
  readonly share?: number | undefined;
  readonly comment: string;
}

export interface RosterFile {
  readonly fileName: string;
  readonly bytes: Uint8Array;
  readonly choices: RosterChoices;
}

/** All that a teacher has put in. Rows, verdicts and marks are worked out from it, and are no part of it. */
export interface Sitting {
  /** The fragment of the assignment's link, or empty. */
  readonly assignment: string;
  /** In the order in which they were added. */
  readonly handIns: readonly HandIn[];
  readonly receipts: ReadonlyMap<string, string>;
  readonly zipCodePage?: CodePage | undefined;
  readonly roster?: RosterFile | undefined;
  /** The row that the teacher picked for a submitter, a file or a typed name. */
  readonly placed: ReadonlyMap<string, string>;
  /** The hand-in that the teacher picked for a row. */
  readonly counted: ReadonlyMap<string, string>;
  /** By exercise. Any other is worth 1. */
  readonly points: ReadonlyMap<string, number>;
  /** By hand-in, or by row for someone who has none; then by exercise, or `WHOLE`. */
  readonly overrides: ReadonlyMap<string, ReadonlyMap<string, Override>>;
  /** The heading of the roster's column that takes the marks. */
  readonly markColumn?: string | undefined;
  /** For a column whose maximum the file does not give. */
  readonly maximum?: number | undefined;
}

export const WHOLE = "whole";

export const emptySitting: Sitting = {
  assignment: "",
  handIns: [],
  receipts: new Map(),
  placed: new Map(),
  counted: new Map(),
  points: new Map(),
  overrides: new Map(),
};

export const isEmpty = ({ handIns, roster }: Sitting): boolean => handIns.length === 0 && !roster;

/** A copy with the key set or, for `undefined`, removed. */
export function withEntry<A>(map: ReadonlyMap<string, A>, key: string, value: A | undefined): Map<string, A> {
  const copy = new Map(map);
  if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}

export const fileKey = ({ key }: HandIn): string => `file ${key}`;

/** Keys for a choice that outlasts the assignment. It is used only where nothing else places the file. */
export const typedKey = (name: string): string => `typed ${name.toLowerCase()}`;
export const usualKey = (submitter: string): string => `usual ${submitter}`;

/** With a `row`, the files go there and the last counts, even one that was here already. */
export function withBatch(sitting: Sitting, { handIns, receipts }: Batch, row?: string): Sitting {
  const all = [...sitting.handIns, ...newAmong(sitting.handIns, handIns)];
  const next = { ...sitting, handIns: all, receipts: new Map([...sitting.receipts, ...receipts]) };
  if (!row) return next;
  const given = handIns.flatMap(
    (handIn) => all.find((held) => newAmong([held], [handIn]).length === 0) ?? [],
  );
  const replacement = given.findLast(({ fault }) => !fault);
  return {
    ...next,
    placed: new Map([...sitting.placed, ...given.map((handIn) => [fileKey(handIn), row] as const)]),
    counted: replacement ? withEntry(sitting.counted, row, replacement.key) : sitting.counted,
  };
}

export const withoutHandIn = (sitting: Sitting, handIn: HandIn): Sitting => ({
  ...sitting,
  handIns: sitting.handIns.filter((other) => other !== handIn),
  placed: withEntry(sitting.placed, fileKey(handIn), undefined),
  overrides: withEntry(sitting.overrides, handIn.key, undefined),
});

export function withOverride(sitting: Sitting, subject: string, part: string, override: Override): Sitting {
  const isBlank = override.share === undefined && !override.comment;
  const own = withEntry(
    sitting.overrides.get(subject) ?? new Map<string, Override>(),
    part,
    isBlank ? undefined : override,
  );
  return { ...sitting, overrides: withEntry(sitting.overrides, subject, own.size > 0 ? own : undefined) };
}

/** For the same class's next assignment. The column goes, or its marks would overwrite the last one's. */
export const startedAgain = ({ assignment, roster, placed }: Sitting): Sitting => ({
  ...emptySitting,
  assignment,
  roster,
  placed: new Map([...placed].filter(([key]) => /^(typed|usual) /.test(key))),
});
