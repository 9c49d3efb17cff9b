import { type Applicative, type Kind, List, type Of } from "../../core/index.ts";
import * as P from "../../parser/index.ts";
import { type Blocks, Table } from "../block.ts";
import type { HasReaderOptions } from "../capabilities.ts";
import { type TableComponents, type TableHeader, widthsFromIndices } from "../table.ts";

export type Row = readonly Blocks[];

/** The parsers that a table is read with. */
export interface TableSyntax<F extends Kind> {
  readonly header: P.Parser<TableHeader<F>>;
  readonly row: (indices: readonly number[]) => P.Parser<Of<F, Row>>;
  readonly separator: P.Parser<unknown>;
  readonly footer: P.Parser<unknown>;
}

export const tableComponents = <S, F extends Kind>(
  D: HasReaderOptions<S>,
  F: Applicative<F>,
  syntax: TableSyntax<F>,
): P.Parser<TableComponents<F>> =>
  P.attempt(
    P.bind(syntax.header, ([header, alignments, indices]) => {
      const widthsOn = (page: number): readonly number[] =>
        indices.length === 0 ? alignments.map(() => 0) : widthsFromIndices(page, indices);
      return P.liftA2(
        (rows, state) => ({
          alignments,
          widths: widthsOn(D.extractReaderOptions(state).readerColumns),
          header,
          rows: List.sequenceA(F)(rows),
        }),
        P.apFirst(P.sepEndBy1(syntax.row(indices), syntax.separator), syntax.footer),
        D.get,
      );
    }),
  );

/** Makes a table in which every row is as long as the list of columns. */
export function assemble<F extends Kind>(F: Applicative<F>, parts: TableComponents<F>): Of<F, Blocks> {
  const alignments = parts.alignments.slice(0, parts.widths.length);
  const widths = parts.widths.slice(0, alignments.length);
  const fit = (row: Row): Row => alignments.map((_, column) => row[column] ?? []);
  return F.liftA2<Row, readonly Row[], Blocks>(
    (header, rows) => [Table(alignments, widths, header.length === 0 ? [] : fit(header), rows.map(fit))],
    parts.header,
    parts.rows,
  );
}
