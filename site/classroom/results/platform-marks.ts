import type { MarkColumn } from "../roster/platforms.ts";
import type { Roster } from "../roster/roster.ts";
import { type Change, textAt, withChanges } from "../roster/table.ts";
import { feedbackCell } from "./feedback.ts";
import { figure, fullMarks, hasMark, overrideOf, type Sheet, totalOf } from "./sheet.ts";
import { WHOLE } from "../sitting/sitting.ts";

/** Where the marks go, as far as the file and the teacher have said. */
export interface Target {
  readonly column: MarkColumn | undefined;
  /** What the file gives as the column's maximum. */
  readonly stated: number | undefined;
  readonly maximum: number | undefined;
}

/** Reads 100, 100.00, 100,00 and 1,000.00. Nothing for 1,000, which may be one or a thousand. */
function numberIn(text: string): number | undefined {
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  const [, whole, fraction = "0"] = /^(\d[\d.,\s']*?)(?:[.,](\d+))?$/.exec(text) ?? [];
  return (whole && Number(`${whole.replaceAll(/\D/g, "")}.${fraction}`)) || undefined;
}

export function targetOf({ roster, sitting }: Sheet): Target {
  const columns = roster?.layout?.markColumns ?? [];
  const column =
    columns.length === 1 ? columns[0] : columns.find(({ heading }) => heading === sitting.markColumn);
  const stated = column && numberIn(column.maximum);
  return { column, stated, maximum: stated ?? (sitting.maximum || undefined) };
}

/** What the teacher must do before the marks can be written, if anything. */
export function obstacleIn(sheet: Sheet): string | undefined {
  const { column, maximum } = targetOf(sheet);
  const layout = sheet.roster?.layout;
  if (!layout?.markColumns.length)
    return (
      layout?.obstacle ?? "The file has no column for marks. Export it again with the assignment’s column."
    );
  if (!column) return "Choose the column that takes the marks.";
  if (!maximum) return "The file does not give this column’s maximum. Enter it.";
  return fullMarks(sheet) > 0 ? undefined : "There are no points to scale: no exercise is worth any.";
}

/** That of the marks already in the file, or else of the maxima. */
function decimalMarkOf({ layout, people, delimiter }: Roster): string {
  const columns = layout?.markColumns ?? [];
  const cells = people.flatMap(({ line }) => columns.map(({ column }) => textAt(line, column)));
  const found = [...cells, ...columns.map(({ maximum }) => maximum)]
    .map((text) => /^\d[\d.,]*?([.,])\d+$/.exec(text)?.[1])
    .find(Boolean);
  return found ?? (delimiter === ";" ? "," : ".");
}

/** Whether a cell holds someone's mark, and not a platform's way of saying that it has none. */
export const isMarked = (text: string): boolean =>
  !/^(-|needs (grading|marking).*|in progress)?$/i.test(text);

/** The teacher's own file, with only the marks and the feedback changed. */
export function platformMarks(sheet: Sheet): Uint8Array<ArrayBuffer> {
  const { roster, rows } = sheet;
  const { column, maximum } = targetOf(sheet);
  const obstacle = obstacleIn(sheet);
  if (obstacle || !roster?.layout || !column || !maximum) throw new Error(obstacle);
  const { feedbackColumn, feedbackFormatColumn, markColumns } = roster.layout;
  // Blackboard's feedback belongs to the item before it.
  const owner = markColumns.findLast((it) => it.column < (feedbackColumn ?? 0));
  const decimalMark = decimalMarkOf(roster);
  const encodable = (html: string): string =>
    roster.source.guess ? html.replaceAll(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0)};`) : html;

  const changes = rows.flatMap((row): Change[] => {
    const line = row.person?.line;
    if (!line) return [];
    const set = (at: number | undefined, text: string): Change[] =>
      at === undefined ? [] : [{ line, column: at, text }];
    const mark = figure((totalOf(sheet, row) / fullMarks(sheet)) * maximum).replace(".", decimalMark);
    const hasFeedback = owner === column && (hasMark(sheet, row) || overrideOf(sheet, row, WHOLE));
    return [
      ...(hasMark(sheet, row) ? set(column.column, mark) : []),
      ...(hasFeedback
        ? [...set(feedbackColumn, encodable(feedbackCell(sheet, row))), ...set(feedbackFormatColumn, "HTML")]
        : []),
    ];
  });
  return withChanges(roster.source, roster.delimiter, changes);
}
