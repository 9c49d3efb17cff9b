import type { Row } from "../people/register.ts";
import { textAt } from "../roster/table.ts";
import { isMarked, targetOf } from "./platform-marks.ts";
import { hasMark, type Sheet } from "./sheet.ts";

const NAMES_SHOWN = 8;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

function named(rows: readonly Row[]): string {
  const more = rows.length > NAMES_SHOWN ? `; and ${rows.length - NAMES_SHOWN} more` : "";
  return (
    rows
      .slice(0, NAMES_SHOWN)
      .map(({ label }) => label)
      .join("; ") + more
  );
}

/** Every reason to think that a mark in a download is wrong, or is the wrong person's. */
export function warningsOn({ rows, refused, roster }: Sheet): string[] {
  const unplaced = rows.filter((row) => row.unplaced);
  const without = rows.filter(({ person, handIn }) => person && !handIn);
  const nameless = refused.filter(({ origin }) => !origin);
  const doubtful = rows.filter(({ notes }) => notes.some(({ weight }) => weight === "doubt"));
  const loose = [
    unplaced.length > 0 &&
      `${counted(unplaced.length, "hand-in is", "hand-ins are")} not placed with anyone on the roster (${named(unplaced)}).`,
    nameless.length > 0 && without.length > 0 && `${counted(nameless.length, "file")} could not be read.`,
  ].filter(Boolean);
  const noWork = `That work may belong to someone who has no work (${named(without)}).`;
  return [
    loose.length > 0 && [...loose, ...(without.length > 0 ? [noWork] : [])].join(" "),
    doubtful.length > 0 && `The mark may be wrong for ${named(doubtful)}. “Notes on files” says why.`,
    Boolean(roster?.doubts.length) && "The roster may have been misread. Look at its preview.",
  ].filter((warning) => typeof warning === "string");
}

/** What importing the marks would do that the teacher may not expect. */
export function platformWarningsOn(sheet: Sheet): string[] {
  const { column } = targetOf(sheet);
  const holding = (at: number | undefined): Row[] =>
    sheet.rows.filter(({ person }) => isMarked(textAt(person?.line, at)));
  const isGraded = (row: Row): boolean => hasMark(sheet, row);
  const say = (rows: readonly Row[], text: string): string[] =>
    rows.length > 0 ? [`${text}: ${named(rows)}.`] : [];
  const isUneven = sheet.rows.some(
    ({ handIn }) => handIn && sheet.tasks.some(({ id }) => !handIn.answers.has(id)),
  );
  const scope = `No exercises are chosen, so the marks are scaled to the ${sheet.tasks.length} that anyone answered.`;
  return [
    ...(!sheet.isAssigned && isUneven ? [scope] : []),
    ...say(
      holding(column?.column).filter(isGraded),
      "The file already has marks in this column, which are replaced for",
    ),
    ...say(
      holding(column?.column).filter((row) => !isGraded(row)),
      "The file’s own mark is kept for those with nothing to grade",
    ),
    ...say(
      holding(sheet.roster?.layout?.feedbackColumn).filter(isGraded),
      "The file already has feedback, which is replaced for",
    ),
    ...say(
      sheet.rows.filter((row) => row.person && row.attempts.length > 0 && !isGraded(row)),
      "No mark is written for those whose files have nothing to grade",
    ),
    ...say(
      sheet.rows.filter(({ person, unplaced }) => !person && !unplaced),
      "The file has no row for",
    ),
  ];
}
