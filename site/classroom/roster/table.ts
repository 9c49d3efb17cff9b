import { asUtf8, type CodePage, decoderFor, likeliestCodePage } from "../files/code-pages.ts";

// lawful/csv reads values. Marks go back into the teacher's own bytes, which takes the place of every cell.

type Encoding = CodePage | "utf-16le" | "utf-16be";

/** A file as a character for each byte, or each pair in UTF-16, so that its layout shows in any encoding. */
export interface Source {
  readonly units: string;
  readonly encoding: Encoding;
  /** The code page in use, if nothing in the file says which it is. */
  readonly guess: CodePage | undefined;
}

export interface Cell {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly isQuoted: boolean;
}

export type Line = readonly Cell[];

const isWide = (encoding: Encoding): encoding is "utf-16le" | "utf-16be" => encoding.startsWith("utf-16");
export const unitsOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
export const bytesOf = (units: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(units, (unit) => unit.charCodeAt(0));

function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 200);
  const zeros = (parity: number): number => start.filter((byte, at) => !byte && at % 2 === parity).length;
  if (Math.max(zeros(0), zeros(1)) <= start.length / 8) return undefined;
  return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
}

export function sourceOf(bytes: Uint8Array, chosen?: CodePage, names: readonly string[] = []): Source {
  // eslint-disable-next-line no-control-regex -- these are the signatures of .xlsx and .xls
  if (/^(PK\x03\x04|\xd0\xcf\x11\xe0)/.test(unitsOf(bytes.subarray(0, 4))))
    throw new Error("It is a workbook or a zip. Save the table as CSV, and add that.");
  const wide = wideEncoding(bytes);
  const units = wide ? new TextDecoder(wide, { ignoreBOM: true }).decode(bytes) : unitsOf(bytes);
  if (units.includes("\0") || units.startsWith("%PDF-"))
    throw new Error("It is not text. Save the table as CSV in UTF-8, and add that.");
  const guess = wide || asUtf8(bytes) !== undefined ? undefined : (chosen ?? likeliestCodePage(bytes, names));
  return { units, encoding: wide ?? guess ?? "utf-8", guess };
}

/** The lines that have anything in them, but for a Markdown fence. With no delimiter, each is one cell. */
export function linesOf({ units, encoding }: Source, delimiter: string, limit = Infinity): Line[] {
  const decode = isWide(encoding) ? undefined : decoderFor(encoding);
  const field = new RegExp(` *"([^"]*(?:""[^"]*)*)" *(?=[${delimiter}\r\n]|$)|[^${delimiter}\r\n]*`, "y");
  const lines: Line[] = [];
  let cells: Cell[] = [];
  let start = /^(\ufeff|\xef\xbb\xbf)*/.exec(units)?.[0].length ?? 0;
  while (start <= units.length && lines.length < limit) {
    field.lastIndex = start;
    const [whole = "", quoted] = field.exec(units) ?? [];
    if (quoted === undefined && /^ *"[^"]*$/.test(whole) && limit === Infinity) {
      const line = units.slice(0, start).split(/\r\n?|\n/).length;
      throw new Error(`A quote on line ${line} is not closed where its cell ends.`);
    }
    const raw = quoted?.replaceAll('""', '"') ?? whole;
    const text = decode && /\P{ASCII}/u.test(raw) ? decode(bytesOf(raw)) : raw;
    const end = start + whole.length;
    cells.push({ text: text.trim(), start, end, isQuoted: quoted !== undefined });
    if (units[end] !== delimiter) {
      const isFence = cells.length === 1 && text.startsWith("```");
      if (!isFence && cells.some(({ text }) => text)) lines.push(cells);
      cells = [];
    }
    start = end + 1;
  }
  return lines;
}

export const textAt = (line: Line | undefined, column: number | undefined): string =>
  line?.[column ?? -1]?.text ?? "";

export interface Change {
  readonly line: Line;
  readonly column: number;
  /** ASCII, unless the file is in Unicode. */
  readonly text: string;
}

/** The file's own bytes, but for the changed cells. */
export function withChanges(
  { units, encoding }: Source,
  delimiter: string,
  changes: readonly Change[],
): Uint8Array<ArrayBuffer> {
  const written = (text: string, isQuoted: boolean): string => {
    const field =
      isQuoted || /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
    return isWide(encoding) ? field : unitsOf(new TextEncoder().encode(field));
  };
  const startOf = ({ line }: Change): number => line[0]?.start ?? 0;
  let [result, at] = ["", 0];
  const widths = new Map<Line, number>();
  for (const { line, column, text } of changes.toSorted(
    (a, b) => startOf(a) - startOf(b) || a.column - b.column,
  )) {
    const cell = line[column];
    const end = cell?.end ?? line.at(-1)?.end ?? at;
    // A spreadsheet may have left off a line's empty last cells.
    const padding = cell ? "" : delimiter.repeat(column + 1 - (widths.get(line) ?? line.length));
    if (!cell) widths.set(line, column + 1);
    result += units.slice(at, cell?.start ?? end) + padding + written(text, cell?.isQuoted ?? false);
    at = end;
  }
  result += units.slice(at);
  if (!isWide(encoding)) return bytesOf(result);
  const view = new DataView(new ArrayBuffer(result.length * 2));
  for (let n = 0; n < result.length; n++)
    view.setUint16(n * 2, result.charCodeAt(n), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
