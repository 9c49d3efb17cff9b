import {
  andThen,
  type ArrowChoice,
  type Either,
  type Kind2,
  Left,
  type Of2,
  Right,
} from "lawful";

export const branch =
  <P extends Kind2>(P: ArrowChoice<P>) =>
  <A, B>(
    test: Of2<P, A, boolean>,
    yes: Of2<P, A, B>,
    no: Of2<P, A, B>,
  ): Of2<P, A, B> => {
    const route = P.arr(([passed, a]: readonly [boolean, A]): Either<A, A> =>
      passed ? Left(a) : Right(a),
    );

    const tested = P.fanout(test, P.id<A>());
    return andThen(P)(andThen(P)(tested, route), P.fanin(yes, no));
  };
