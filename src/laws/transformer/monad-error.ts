import type { Kind, MonadError } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Gen, type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a MonadError: an error skips every `bind`, as far as the nearest `catchError`.
 *
 * @haskell throwError e >>= k = throwError e; catchError (throwError e) h = h e; catchError m throwError = m
 * @example
 * import { Either } from "lawful";
 * import { assertLaws, gen, monadErrorLaws } from "lawful/laws";
 *
 * const laws = monadErrorLaws(Either<string>(), { gen: (a) => gen.either(gen.string, a) }, gen.string);
 * assertLaws(laws); // => undefined
 */
export function monadErrorLaws<E, M extends Kind>(
  M: MonadError<E, M>,
  subject: Subject<NoInfer<M>>,
  errors: Gen<NoInfer<E>>,
): readonly Law[] {
  const { observe } = subject;
  const m = subject.gen(gen.value);
  const h = gen.fn(m);
  return [
    law({
      name: "MonadError throw stops",
      statement: "bind(throwError(e), k) should equal throwError(e)",
      inputs: { e: errors, k: h },
      got: ({ e, k }) => M.bind(M.throwError(e), k),
      expected: ({ e }) => M.throwError(e),
      observe,
    }),
    law({
      name: "MonadError catch handles",
      statement: "catchError(throwError(e), h) should equal h(e)",
      inputs: { e: errors, h },
      got: ({ e, h }) => M.catchError(M.throwError(e), h),
      expected: ({ e, h }) => h(e),
      observe,
    }),
    law({
      name: "MonadError catch leaves success",
      statement: "catchError(pure(a), h) should equal pure(a)",
      inputs: { a: gen.value, h },
      got: ({ a, h }) => M.catchError(M.pure(a), h),
      expected: ({ a }) => M.pure(a),
      observe,
    }),
    law({
      name: "MonadError rethrow",
      statement: "catchError(m, throwError) should equal m",
      inputs: { m },
      got: ({ m }) => M.catchError(m, (e) => M.throwError(e)),
      expected: ({ m }) => m,
      observe,
    }),
    law({
      name: "MonadError catch nests",
      statement: "catchError(catchError(m, h), g) should equal catchError(m, e => catchError(h(e), g))",
      inputs: { m, h, g: h },
      got: ({ m, h, g }) => M.catchError(M.catchError(m, h), g),
      expected: ({ m, h, g }) => M.catchError(m, (e) => M.catchError(h(e), g)),
      observe,
    }),
  ];
}
