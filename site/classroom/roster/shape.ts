import { roleOf } from "./headings.ts";
import { type Line, linesOf, type Source } from "./table.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const LINES_SAMPLED = 25;

export interface Shape {
  /** Empty for a file of one column. */
  readonly delimiter: string;
  /** Which line has the headings, if any were recognised. */
  readonly headerAt: number | undefined;
}

const headingsIn = (line: Line): number => line.filter(({ text }) => roleOf(text)).length;

/** Finds the delimiter and the header together: the right pair shows the most headings that are known. */
export function shapeOf(source: Source): Shape {
  const readings = DELIMITERS.map((delimiter) => {
    const lines = linesOf(source, delimiter, LINES_SAMPLED);
    const known = Math.max(0, ...lines.map(headingsIn));
    // Of lines that tie, one with other cells beside its heading is likelier than a title such as "Students".
    const tied = lines.filter((line) => known > 0 && headingsIn(line) === known);
    const header = tied.find((line) => line.filter(({ text }) => text).length > 1) ?? tied[0];
    const width = (header ?? lines.at(-1))?.length ?? 1;
    const regular = width > 1 ? lines.filter(({ length }) => length === width).length : 0;
    return { delimiter, lines, known, header, width, regular };
  });
  const [best] = readings.sort((a, b) => b.known - a.known || b.regular - a.regular || b.width - a.width);
  if (!best) return { delimiter: "", headerAt: undefined };
  const { delimiter, lines, header, width } = best;
  const isLastCommaFirst =
    !header &&
    delimiter === "," &&
    lines.every(
      ([, second, third]) =>
        !third && (!second || (source.units[second.start] === " " && !/[\d@]/.test(second.text))),
    );
  if (width > 1 && !isLastCommaFirst) return { delimiter, headerAt: header && lines.indexOf(header) };
  const headerAt = linesOf(source, "", LINES_SAMPLED).findIndex(headingsIn);
  return { delimiter: "", headerAt: headerAt < 0 ? undefined : headerAt };
}
