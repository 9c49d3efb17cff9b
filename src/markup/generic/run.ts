import type { Either } from "../../core/index.ts";
import { checkString, checkWhole } from "../../core/internal/arguments.ts";
import * as P from "../../parser/index.ts";
import type { HasReaderOptions } from "../capabilities.ts";
import { withoutReturns } from "../internal/text.ts";
import { defaultReaderOptions } from "../options.ts";

type Runnable<S> = P.UserState<S> & Partial<Pick<HasReaderOptions<S>, "extractReaderOptions">>;

/**
 * `runParser` for any state. If that holds `ReaderOptions`, positions follow their tab stop.
 *
 * @haskell runParser :: Parsec Text st a -> st -> SourceName -> Text -> Either ParseError a
 */
export const runParser =
  <S>(D: Runnable<S>) =>
  <A>(p: P.Parser<A>, state: S, sourceName: string, text: string): Either<P.ParseErrorBundle, A> => {
    checkString("The input", text);
    const { readerTabStop } = D.extractReaderOptions?.(state) ?? defaultReaderOptions;
    checkWhole("readerTabStop", 1, readerTabStop);
    return P.parse(P.apSecond(D.put(state), p), sourceName, text, { tabWidth: readerTabStop });
  };

/**
 * `readWith` for any state.
 *
 * @haskell readWith :: Parsec Text st a -> st -> Text -> Either PandocError a
 * @example
 * import * as M from "lawful/markup";
 *
 * const Count = M.userState(0);
 * const counted = M.apSecond(M.skipMany(M.apSecond(M.anyLine, Count.modify((n) => n + 1))), Count.get);
 * M.generic.readWith(Count)(counted, 10, "a\r\nb\r\n"); // => Right(12)
 */
export const readWith =
  <S>(D: Runnable<S>) =>
  <A>(p: P.Parser<A>, state: S, text: string): Either<P.ParseErrorBundle, A> => {
    checkString("The input", text);
    return runParser(D)(p, state, "", withoutReturns(text));
  };
