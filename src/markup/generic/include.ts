import { checkString } from "../../core/internal/arguments.ts";
import * as P from "../../parser/index.ts";
import type { Blocks } from "../block.ts";
import type { HasIncludeFiles } from "../capabilities.ts";
import { Future } from "../future.ts";
import { candidates, normalise } from "../internal/path.ts";
import { withoutReturns } from "../internal/text.ts";
import { newPos } from "../position.ts";
import type { Resolver } from "../resolver.ts";

/** Dooms the parse but goes on. A plain failure would let a reader fall back on taking the directive as text. */
const refuse = <A>(message: string, nothing: A): P.Parser<A> =>
  P.bind(P.getOffset, (offset) =>
    P.mapConst(
      nothing,
      P.registerParseError({ tag: "FancyError", offset, errors: [{ tag: "ErrorFail", message }] }),
    ),
  );

const including =
  <S, A>(D: HasIncludeFiles<S>, resolve: Resolver, nothing: A) =>
  (p: P.Parser<A>, directories: readonly string[], file: string): P.Parser<A> => {
    checkString("The name of an included file", file);
    const paths = candidates(directories, file);

    const inside = (path: string, body: P.Parser<A>): P.Parser<A> =>
      P.between(
        D.modify((state) => D.addIncludeFile(path, state)),
        D.modify(D.dropLatestIncludeFile),
        body,
      );

    const include = P.bind(P.fmap(D.getIncludeFiles, D.get), (open) => {
      for (const path of paths) {
        if (open.includes(path))
          return refuse(`circular include: ${[...open.toReversed(), path].join(" -> ")}`, nothing);
        const text = resolve(path);
        if (text === undefined) continue;
        checkString(`What the resolver gives for ${path}`, text);
        return inside(path, P.withInput(newPos(path, 1, 1), withoutReturns(text), p));
      }
      return refuse(`cannot include ${file}: there is no ${paths.join(" or ")}`, nothing);
    });

    // The document itself starts the chain, if it has a name.
    return P.bind(D.get, (state) =>
      P.bind(P.getSourcePos, ({ sourceName }) => {
        const document = sourceName.replace(/(_chunk)+$/, "");
        return document !== "" && D.getIncludeFiles(state).length === 0
          ? inside(normalise(document), include)
          : include;
      }),
    );
  };

/**
 * `insertIncludedFile` for any state.
 *
 * @haskell insertIncludedFile :: HasIncludeFiles st => Resolver -> Parsec Text st Blocks -> [FilePath] -> FilePath -> Parsec Text st Blocks
 */
export const insertIncludedFile =
  <S>(D: HasIncludeFiles<S>) =>
  (
    resolve: Resolver,
    blocks: P.Parser<Blocks>,
    directories: readonly string[],
    file: string,
  ): P.Parser<Blocks> =>
    including<S, Blocks>(D, resolve, [])(blocks, directories, file);

/**
 * `insertIncludedFileF` for any state.
 *
 * @haskell insertIncludedFileF :: HasIncludeFiles st => Resolver -> Parsec Text st (Future st Blocks) -> [FilePath] -> FilePath -> Parsec Text st (Future st Blocks)
 */
export const insertIncludedFileF =
  <S>(D: HasIncludeFiles<S>) =>
  (
    resolve: Resolver,
    blocks: P.Parser<Future<S, Blocks>>,
    directories: readonly string[],
    file: string,
  ): P.Parser<Future<S, Blocks>> =>
    including(D, resolve, Future<S>().pure<Blocks>([]))(blocks, directories, file);
