import { PARTICIPANT, type Platform } from "../files/origin.ts";
import { columnsOf, type Role } from "./headings.ts";
import { type Line, textAt } from "./table.ts";

export interface MarkColumn {
  readonly column: number;
  readonly heading: string;
  /** As the file writes it. Empty if it has none. */
  readonly maximum: string;
}

/** Where a platform's export keeps what. */
export interface Layout {
  readonly platform: Platform;
  readonly idColumn: number | undefined;
  /** Whether these are the very ids that the platform writes into its zips. */
  readonly hasZipIds: boolean;
  readonly idOf: (cell: string) => string;
  readonly markColumns: readonly MarkColumn[];
  /** Why marks cannot be written, if there is more to say than that no column takes them. */
  readonly obstacle?: string | undefined;
  readonly nameColumns?: readonly number[] | undefined;
  readonly statusColumn?: number | undefined;
  readonly feedbackColumn?: number | undefined;
  readonly feedbackFormatColumn?: number | undefined;
}

type Reader = (header: readonly string[], lines: readonly Line[]) => Layout | undefined;

const columnOf = (header: readonly string[], ...roles: Role[]): number | undefined =>
  columnsOf(header, ...roles)[0];

const asItIs = (cell: string): string => cell;

/** The columns for which `maximumOf` gives anything, even an empty text. */
const markColumnsOf = (
  header: readonly string[],
  maximumOf: (heading: string, column: number) => string | undefined,
): MarkColumn[] =>
  header.flatMap((heading, column) => {
    const maximum = maximumOf(heading, column);
    return maximum === undefined ? [] : [{ column, heading, maximum }];
  });

/** In a language whose headings are not listed, it is known by its shape: ids first, and the maximum after the mark. */
const moodleWorksheet: Reader = (header, all) => {
  // Not a row of sums or notes that someone has added.
  const lines = all.filter((line) => /\d$/.test(textAt(line, columnOf(header, "id") ?? 0)));
  const idColumn = header.findIndex(
    (_, column) => /\d$/.test(textAt(lines[0], column)) && PARTICIPANT.test(textAt(lines[0], column)),
  );
  const isMaximum = (column: number): boolean =>
    /^\d+[.,]0{2,}$/.test(textAt(lines[0], column)) &&
    /^\p{L}+$/u.test(textAt(lines[0], column + 1)) &&
    lines.every((line) => textAt(line, column) === textAt(lines[0], column));
  const maximum = columnOf(header, "maximum") ?? header.findIndex((_, column) => isMaximum(column));
  const hasShape =
    /^\D+\d+$/.test(textAt(lines[0], 0)) &&
    (columnOf(header, "modified") !== undefined ||
      (maximum > 1 && header.some((text) => /[)）]$/.test(text))));
  if (idColumn < 0 && !hasShape) return undefined;
  const grade = columnOf(header, "grade") ?? maximum - 1;
  const hasScale = columnOf(header, "scale") !== undefined;
  return {
    platform: "Moodle",
    idColumn: Math.max(idColumn, 0),
    hasZipIds: true,
    idOf: (cell) => /\d+$/.exec(cell)?.[0] ?? "",
    markColumns: markColumnsOf(header, (_, column) =>
      column === grade && !hasScale ? textAt(lines[0], maximum) : undefined,
    ),
    obstacle: hasScale ? "This assignment is marked on a scale of words, and not in points." : undefined,
    statusColumn: columnOf(header, "status"),
    feedbackColumn: columnOf(header, "feedback"),
  };
};

/** Its marks are headed "Assignment: Week 3 (Real)", and it has no maximum. */
const moodleGradebook: Reader = (header) =>
  columnOf(header, "downloaded") === undefined
    ? undefined
    : {
        platform: "Moodle",
        idColumn: columnOf(header, "id", "username", "email"),
        hasZipIds: false,
        idOf: asItIs,
        markColumns: markColumnsOf(header, (heading) =>
          /^[^:]+: .+ \((Real|Punkte|Brut|Réel)\)$/.test(heading) ? "" : undefined,
        ),
      };

const canvas: Reader = (header, lines) => {
  const idColumn = header.findIndex((heading) => heading.toUpperCase() === "ID");
  const isAssignment = (heading: string): boolean => /\(\d+\)$/.test(heading.normalize("NFKC"));
  const hasOwnColumns = header.some((heading) => /^SIS (User|Login) ID$/i.test(heading));
  const points = lines.slice(0, 3).find((line) => !textAt(line, idColumn) && textAt(line, 0));
  const hasShape = header.some(isAssignment) && (points || columnOf(header, "section") !== undefined);
  if (idColumn < 1 || !(hasOwnColumns || hasShape)) return undefined;
  return {
    platform: "Canvas",
    idColumn,
    hasZipIds: true,
    idOf: asItIs,
    nameColumns: idColumn === 1 ? [0] : idColumn === 2 ? [1, 0] : undefined,
    markColumns: markColumnsOf(header, (heading, column) =>
      isAssignment(heading) && !textAt(points, column).startsWith("(") ? textAt(points, column) : undefined,
    ),
  };
};

const blackboard: Reader = (header) => {
  const isItem = (heading: string): boolean => /\|\s*\d+$/.test(heading);
  if (!header.some(isItem)) return undefined;
  return {
    platform: "Blackboard",
    idColumn: columnOf(header, "username") ?? 2,
    hasZipIds: true,
    idOf: asItIs,
    markColumns: markColumnsOf(header, (heading) => {
      if (!isItem(heading)) return undefined;
      // A column that Blackboard works out itself has words before its number: "Total Pts: up to 100".
      const [, words, maximum = ""] = /\[[^[\]:]*:\s*([^\d\]]*)(\d[\d.,]*)[^[]*$/.exec(heading) ?? [];
      if (words) return undefined;
      // Such a column may not take points, so the teacher is asked what full marks are.
      return /(Percentage|Letter|Incomplete|Text)\]/.test(heading) ? "" : maximum;
    }),
    feedbackColumn: columnOf(header, "feedback"),
    feedbackFormatColumn: columnOf(header, "feedbackFormat"),
  };
};

const brightspace: Reader = (header, lines) => {
  const endsEachLine = lines.length > 0 && lines.every((line) => textAt(line, header.length - 1) === "#");
  if (columnOf(header, "endOfLine") === undefined && !endsEachLine) return undefined;
  return {
    platform: "Brightspace",
    idColumn: columnOf(header, "id", "username") ?? 0,
    hasZipIds: false,
    idOf: (cell) => cell.replace(/^#/, ""),
    markColumns: markColumnsOf(
      header,
      (heading) =>
        /<[^<]*MaxPoints:\s*(\d+(?:[.,]\d+)*)/.exec(
          /Scheme Symbol|Weighted Grade/.test(heading) ? "" : heading,
        )?.[1] ?? (/ Points Grade\b/.test(heading) ? "" : undefined),
    ),
  };
};

export function layoutOf(header: readonly string[], lines: readonly Line[]): Layout | undefined {
  for (const read of [brightspace, blackboard, canvas, moodleWorksheet, moodleGradebook]) {
    const layout = read(header, lines);
    if (layout) return layout;
  }
  return undefined;
}
