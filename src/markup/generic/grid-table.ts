import { type Applicative, type Kind, List, type Of } from "../../core/index.ts";
import * as P from "../../parser/index.ts";
import { type Blocks, Plain } from "../block.ts";
import type { HasLastStrPosition, HasReaderOptions } from "../capabilities.ts";
import { border, cellText, columnsOf, headerText, rowLines } from "../internal/grid.ts";
import { assemble, type Row, tableComponents } from "../internal/table.ts";
import { blankline } from "../lines.ts";
import type { TableComponents, TableHeader } from "../table.ts";
import { parseFromStringFresh } from "./last-word.ts";

/** A cell whose only paragraph comes last is set tight, as a list item is. */
function tighten(cell: Blocks): Blocks {
  const last = cell.at(-1);
  const isOnly = cell.findIndex(({ tag }) => tag === "Para") === cell.length - 1;
  return last?.tag === "Para" && isOnly ? cell.with(-1, Plain(last.value)) : cell;
}

/**
 * `gridTableComponents` for any state.
 *
 * @haskell gridTableWith' :: (HasReaderOptions st, HasLastStrPosition st, Applicative mf) => Parser (mf Blocks) -> Bool -> Parser (TableComponents mf)
 */
export const gridTableComponents =
  <S>(D: HasReaderOptions<S> & HasLastStrPosition<S>) =>
  <F extends Kind>(F: Applicative<F>) =>
  (blocks: P.Parser<Of<F, Blocks>>, headless: boolean): P.Parser<TableComponents<F>> => {
    const cells = (texts: readonly string[]): P.Parser<Of<F, Row>> =>
      P.fmap(
        (parsed) => List.sequenceA(F)(parsed),
        List.traverse(P.Parser)((text) => parseFromStringFresh(D)(blocks, text), texts),
      );

    const headerRow = (columnCount: number): P.Parser<TableHeader<F>> =>
      P.bind(rowLines, (lines) =>
        P.bind(border("="), ({ alignments, indices }) =>
          alignments.length === columnCount
            ? P.fmap(
                (header) => [header, alignments, indices] as const,
                cells(columnsOf(indices, lines).map(headerText)),
              )
            : P.fail(`the borders of this header have ${columnCount} and ${alignments.length} columns`),
        ),
      );

    const header = P.bind(P.apSecond(P.skipMany(blankline), border("-")), ({ alignments, indices }) =>
      headless ? P.pure<TableHeader<F>>([F.pure([]), alignments, indices]) : headerRow(alignments.length),
    );

    const row = (indices: readonly number[]): P.Parser<Of<F, Row>> =>
      P.fmap(
        (parsed) => F.fmap((all) => all.map(tighten), parsed),
        P.bind(rowLines, (lines) => cells(columnsOf(indices, lines).map(cellText))),
      );

    return tableComponents(D, F, { header, row, separator: border("-"), footer: P.skipMany(blankline) });
  };

/**
 * `gridTableWith` for any state.
 *
 * @haskell gridTableWith :: (HasReaderOptions st, HasLastStrPosition st, Applicative mf) => Parser (mf Blocks) -> Bool -> Parser (mf Blocks)
 */
export const gridTableWith =
  <S>(D: HasReaderOptions<S> & HasLastStrPosition<S>) =>
  <F extends Kind>(F: Applicative<F>) =>
  (blocks: P.Parser<Of<F, Blocks>>, headless: boolean): P.Parser<Of<F, Blocks>> =>
    P.fmap((parts) => assemble(F, parts), gridTableComponents(D)(F)(blocks, headless));
