import { type Either, Left, Right } from "../../core/index.ts";
import { checkWhole } from "../../core/internal/arguments.ts";
import * as P from "../../parser/index.ts";
import type { HasReaderOptions } from "../capabilities.ts";
import { unit } from "../internal/parsers.ts";
import { splitTab } from "../internal/split-tab.ts";
import { toTabStop } from "../internal/text.ts";
import { string } from "../parsec.ts";
import { getOption } from "./options.ts";

const tabStop = <S>(D: HasReaderOptions<S>): P.Parser<number> =>
  getOption(D)((options) => options.readerTabStop);

/**
 * `indentWith` for any state.
 *
 * @haskell indentWith :: HasReaderOptions st => Int -> Parsec Text st Text
 */
export const indentWith =
  <S>(D: HasReaderOptions<S>) =>
  (columns: number): P.Parser<string> => {
    checkWhole("The argument of indentWith", 0, columns);
    const spaces = (count: number): P.Parser<string> => string(" ".repeat(count));
    const indent = (left: number, tab: number): P.Parser<string> =>
      left < tab
        ? spaces(left)
        : P.alt(P.attempt(spaces(left)), P.attempt(P.bind(P.tab, () => indent(left - tab, tab))));
    return P.bind(tabStop(D), (tab) => indent(columns, tab));
  };

/** Consumes a tab, or as much of it as `room` allows, and gives the columns taken. */
const gobbleTab = (room: number, tab: number): P.Parser<number> =>
  P.bind(P.apSecond(P.lookAhead(P.tab), P.getSourcePos), ({ column }) => {
    const width = toTabStop(column, tab);
    return width <= room ? P.mapConst(width, P.tab) : P.mapConst(room, splitTab(room, width - room));
  });

/**
 * `gobbleAtMostSpaces` for any state.
 *
 * @haskell gobbleAtMostSpaces :: HasReaderOptions st => Int -> Parsec Text st Int
 */
export const gobbleAtMostSpaces =
  <S>(D: HasReaderOptions<S>) =>
  (columns: number): P.Parser<number> => {
    checkWhole("The number of spaces to gobble", 0, columns);
    const space = P.mapConst(1, P.char(" "));
    const step = (taken: number): P.Parser<Either<number, number>> => {
      if (taken === columns) return P.pure(Right(taken));
      const tab = P.bind(tabStop(D), (stop) => gobbleTab(columns - taken, stop));
      return P.option(
        Right(taken),
        P.fmap((width) => Left(taken + width), P.alt(space, tab)),
      );
    };
    return P.tailRec(step, 0);
  };

/**
 * `gobbleSpaces` for any state.
 *
 * @haskell gobbleSpaces :: HasReaderOptions st => Int -> Parsec Text st ()
 */
export const gobbleSpaces =
  <S>(D: HasReaderOptions<S>) =>
  (columns: number): P.Parser<undefined> =>
    P.attempt(P.bind(gobbleAtMostSpaces(D)(columns), (taken) => (taken === columns ? unit : P.empty)));
