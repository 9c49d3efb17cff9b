import { CODE_PAGES, type CodePage } from "../files/code-pages.ts";
import { PARTICIPANT } from "../files/origin.ts";
import { tidyName } from "../people/names.ts";
import { columnsOf, nameColumnsOf } from "./headings.ts";
import { type Layout, layoutOf } from "./platforms.ts";
import { shapeOf } from "./shape.ts";
import { type Line, linesOf, type Source, sourceOf, textAt } from "./table.ts";

const MAX_MEGABYTES = 5;

/** Rows that a platform or a spreadsheet adds among the people. */
const NOT_A_PERSON =
  /^(points possible|student,? test|test,? student|testteilnehmer|testperson|étudiant,? test|test,? étudiant|(de )?prueba, estudiante( de)?|estudiante de prueba|aluno,? (de )?teste|(grand )?totals?|sum(me)?|(class )?average)\s*:?$/i;
/** The same, but only in a row with nothing else that tells people apart, since Date is also a surname. */
const LABEL = /^(date|points|datum|punkte|fecha|puntos|data|pontos)$/i;
const LATE = /\blate\b|spät|retard|\btard|retras|atras|ritardo|\blaat\b|después/i;

export interface Person {
  /** Unique on the roster, and the same when the roster is exported again. */
  readonly key: string;
  readonly name: string;
  /** False if the roster hides the name or has none, so that `name` is only an id. */
  readonly isNamed: boolean;
  readonly id: string;
  /** Every id and username that the row has, in lower case. */
  readonly ids: readonly string[];
  readonly isLate: boolean;
  readonly line: Line;
}

/** What the teacher has picked from the preview. */
export interface RosterChoices {
  readonly codePage?: CodePage | undefined;
  readonly nameColumns?: readonly number[] | undefined;
  readonly hasHeader?: boolean | undefined;
  readonly isConfirmed?: boolean | undefined;
}

export interface Roster {
  readonly people: readonly Person[];
  readonly layout: Layout | undefined;
  readonly source: Source;
  readonly delimiter: string;
  /** Empty if the file has none. */
  readonly header: readonly string[];
  readonly lines: readonly Line[];
  readonly nameColumns: readonly number[];
  /** How the file was read. */
  readonly notes: readonly string[];
  /** Why it may have been misread. The teacher is asked to look at the preview until there are none. */
  readonly doubts: readonly string[];
}

export function checkRosterSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6) throw new Error(`It is larger than the limit of ${MAX_MEGABYTES} MB.`);
}

function peopleIn(
  lines: readonly Line[],
  header: readonly string[],
  nameColumns: readonly number[],
  layout: Layout | undefined,
): { people: Person[]; skipped: string[]; nameless: number } {
  const idColumns = columnsOf(header, "id", "username", "email");
  const idColumn = layout ? layout.idColumn : idColumns[0];
  const idOf = layout?.idOf ?? String;
  const [people, skipped]: [Person[], string[]] = [[], []];
  const counts = new Map<string, number>();
  let nameless = 0;
  for (const line of lines) {
    const name = tidyName(nameColumns.map((column) => textAt(line, column)).join(" "));
    const id = tidyName(idOf(textAt(line, idColumn)));
    const isHeader = header.length > 0 && header.every((heading, column) => textAt(line, column) === heading);
    const isLabel = !id && (layout?.platform === "Canvas" || LABEL.test(name));
    const isSum = !name && NOT_A_PERSON.test(textAt(line, 0));
    if (isHeader || isLabel || isSum || NOT_A_PERSON.test(name)) {
      if (name || isSum) skipped.push(name || textAt(line, 0));
    } else if (!name && !(layout && id)) nameless++;
    else {
      const key = layout && id ? `${layout.platform} ${id}` : `${id} ${name}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      const ids = [id, ...idColumns.map((column) => textAt(line, column).replace(/^#/, ""))];
      people.push({
        key: `person ${key} ${counts.get(key)}`,
        name: name || tidyName(textAt(line, idColumn).replace(/^#/, "")),
        isNamed: name !== "" && name !== textAt(line, idColumn) && !(layout && PARTICIPANT.test(name)),
        id,
        ids: ids.filter(Boolean).map((text) => text.toLowerCase()),
        isLate: LATE.test(textAt(line, layout?.statusColumn)),
        line,
      });
    }
  }
  return { people, skipped, nameless };
}

/**
 * Reads a platform's export or a teacher's own list, or throws an error that says what is wrong.
 * `names` are any that the roster may hold, as a help in guessing its code page.
 */
export function readRoster(
  bytes: Uint8Array,
  choices: RosterChoices = {},
  names: readonly string[] = [],
): Roster {
  const source = sourceOf(bytes, choices.codePage, names);
  const { delimiter, headerAt } = shapeOf(source);
  const all = linesOf(source, delimiter);
  const texts = (line: Line | undefined): string[] => line?.map(({ text }) => text) ?? [];
  const at = headerAt ?? 0;
  const found = layoutOf(texts(all[at]), all.slice(at + 1));
  const hasHeader = choices.hasHeader ?? (headerAt !== undefined || found !== undefined);
  const [header, lines, layout] = hasHeader
    ? [texts(all[at]), all.slice(at + 1), found]
    : [[], all, undefined];
  if (lines.length === 0) throw new Error("It has no names in it.");

  const headed = nameColumnsOf(header);
  const isBlind = layout?.hasZipIds && headed.columns.length === 0 && columnsOf(header, "status")[0] === 1;
  const nameColumns = choices.nameColumns ?? layout?.nameColumns ?? (delimiter ? headed.columns : [0]);
  const { people, skipped, nameless } = peopleIn(lines, header, nameColumns, layout);
  const isSure = Boolean(layout?.nameColumns) || headed.isSure || isBlind;
  const tooWide = lines.filter((line) => hasHeader && line.slice(header.length).some(({ text }) => text));
  const odd = people.find(
    ({ name, isNamed }) => isNamed && /^\P{L}*$|@|\ufffd|Ã[\x80-\xbf]|\p{L}\?|\?\?/u.test(name),
  );
  const empty = nameColumns.find(
    (column) => people.length > 0 && people.every(({ line }) => !textAt(line, column)),
  );
  const doubts = [
    empty !== undefined && `The column “${header[empty] ?? empty + 1}” has no names in it.`,
    source.guess &&
      `The file does not say how its letters are encoded. They were read as ${CODE_PAGES[source.guess]}.`,
    !isSure &&
      (nameColumns.length === 0
        ? "No column is headed “Name”, or “First name” and “Last name”. Pick the columns that hold the names."
        : hasHeader
          ? "The headings leave it unsure which columns hold the names."
          : "No heading such as “Name” was found, so the first line was taken as a person too."),
    tooWide[0] &&
      `A row has more cells than there are headings, so its columns may have slipped: “${texts(tooWide[0]).join(delimiter).slice(0, 80)}”.`,
    odd && `“${odd.name}” does not look like a name.`,
    nameless > 0 && nameColumns.length > 0 && `Rows with no name, which are left out: ${nameless}.`,
  ].filter((doubt) => typeof doubt === "string");
  const notes = [
    ...(layout ? [`Read as an export from ${layout.platform}.`] : []),
    ...(hasHeader && nameColumns.length > 0
      ? [`Took the names from “${nameColumns.map((column) => header[column]).join("” and “")}”.`]
      : []),
    ...(hasHeader && at > 0
      ? [
          `Skipped what is above the headings: “${all.slice(0, at).flatMap(texts).join(" ").trim().slice(0, 200)}”.`,
        ]
      : []),
    ...skipped.map((name) => `Skipped the row “${name}”.`),
  ];
  const isSettled = choices.isConfirmed && people.length > 0;
  return {
    people,
    layout,
    source,
    delimiter,
    header,
    lines,
    nameColumns,
    notes,
    doubts: isSettled ? [] : doubts,
  };
}
