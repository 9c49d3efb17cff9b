import type { Marks, Task } from "../marks.ts";
import { type Register, type Row, type Setting, takeRegister } from "../people/register.ts";
import type { Roster } from "../roster/roster.ts";
import { type Override, type Sitting, WHOLE } from "../sitting/sitting.ts";

/** What the grid, the reports and the downloads all show. */
export interface Sheet extends Register {
  readonly sitting: Sitting;
  readonly roster: Roster | undefined;
  readonly tasks: readonly Task[];
  /** False if the tasks are simply all that anyone answered. */
  readonly isAssigned: boolean;
  readonly markOf: Marks["of"];
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** To two places, which is what the platforms keep. */
export const figure = (points: number): string => String(Math.round(points * 100 + 1e-9) / 100);

export const isMissing = ({ attempts }: Row): boolean => attempts.length === 0;

/** An override belongs to the work that it was made on, so it follows that work and never passes to other work. */
export const subjectOf = ({ handIn, key }: Row): string => handIn?.key ?? key;

export const overrideOf = ({ sitting }: Sheet, row: Row, part: string): Override | undefined =>
  sitting.overrides.get(subjectOf(row))?.get(part);

export const isSolved = ({ markOf }: Sheet, { handIn }: Row, { id }: Task): boolean =>
  markOf(handIn?.answers.get(id))?.solved ?? false;

export const worthOf = ({ sitting }: Sheet, { id }: Task): number => sitting.points.get(id) ?? 1;

export const fullMarks = (sheet: Sheet): number => sum(sheet.tasks.map((task) => worthOf(sheet, task)));

export const pointsFor = (sheet: Sheet, row: Row, task: Task): number =>
  worthOf(sheet, task) * (overrideOf(sheet, row, task.id)?.share ?? Number(isSolved(sheet, row, task)));

export function totalOf(sheet: Sheet, row: Row): number {
  const share = overrideOf(sheet, row, WHOLE)?.share;
  return share === undefined
    ? sum(sheet.tasks.map((task) => pointsFor(sheet, row, task)))
    : share * fullMarks(sheet);
}

/** False for someone with nothing to mark, whose 0 would say more than is known. */
export const hasMark = (sheet: Sheet, row: Row): boolean =>
  sheet.tasks.some(({ id }) => row.handIn?.answers.has(id)) ||
  [WHOLE, ...sheet.tasks.map(({ id }) => id)].some(
    (part) => overrideOf(sheet, row, part)?.share !== undefined,
  );

/** With no exercises chosen, it has all that the counted hand-ins answer. */
export function sheetOf(
  sitting: Sitting,
  setting: Setting,
  allTasks: readonly Task[],
  markOf: Marks["of"],
): Sheet {
  const { chosen, roster } = setting;
  const register = takeRegister(sitting, setting);
  const tasks = allTasks.filter(({ id }) =>
    chosen.length > 0 ? chosen.includes(id) : register.rows.some(({ handIn }) => handIn?.answers.has(id)),
  );
  return { ...register, sitting, roster, tasks, isAssigned: chosen.length > 0, markOf };
}
