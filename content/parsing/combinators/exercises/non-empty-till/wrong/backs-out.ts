import * as P from "lawful/parser";

export function nonEmptyTill<A>(
  p: P.Parser<A>,
  end: P.Parser<unknown>,
): P.Parser<readonly A[]> {
  return P.apSecond(P.notFollowedBy(end), P.attempt(P.someTill(p, end)));
}
