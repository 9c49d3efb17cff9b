import * as C from "../../../src/csv/index.ts";
import type { Row } from "../people/register.ts";
import { WHOLE } from "../sitting/sitting.ts";
import {
  figure,
  fullMarks,
  isMissing,
  isSolved,
  overrideOf,
  type Sheet,
  sum,
  totalOf,
  worthOf,
} from "./sheet.ts";

function commentsOn(sheet: Sheet, row: Row): string {
  const onTasks = sheet.tasks.flatMap(({ id }) => {
    const comment = overrideOf(sheet, row, id)?.comment;
    return comment ? [`${id}: ${comment}`] : [];
  });
  return [overrideOf(sheet, row, WHOLE)?.comment, ...onTasks].filter(Boolean).join(" | ");
}

/**
 * The exercises' columns and Total are always the verdicts. Points, where the teacher has set or overridden any,
 * come last. The name is first, since that is the one column whose quotes every spreadsheet honours.
 */
export function gradebook(sheet: Sheet): string {
  const { rows, tasks, sitting } = sheet;
  const hasPoints = sitting.overrides.size > 0 || tasks.some((task) => worthOf(sheet, task) !== 1);
  const line = (row: Row): string[] => {
    const scores = tasks.map((task) => Number(isSolved(sheet, row, task)));
    return [
      row.label,
      ...[...scores, sum(scores), row.id, Number(isMissing(row)), Number(row.isLate)].map(String),
      ...(hasPoints ? [figure(totalOf(sheet, row)), figure(fullMarks(sheet)), commentsOn(sheet, row)] : []),
    ];
  };
  return C.encodeWith(C.rows, { encByteOrderMark: true, encEscapeFormulas: true }, [
    [
      "Name",
      ...tasks.map(({ id }) => id),
      "Total",
      "Id",
      "Missing",
      "Late",
      ...(hasPoints ? ["Points", "Out of", "Comments"] : []),
    ],
    ...rows.map(line),
  ]);
}
