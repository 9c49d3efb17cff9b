import {
  bothApplicative,
  Const,
  constApplicative,
  isNothing,
  type Kind,
  Maybe,
  type Of,
  Sum,
  type Traversable,
} from "lawful";

export const audit =
  <T extends Kind>(T: Traversable<T>) =>
  <A, B>(
    parse: (a: A) => Maybe<B>,
    items: Of<T, A>,
  ): readonly [Maybe<Of<T, B>>, number] => {
    return [T.traverse(Maybe)(parse, items), 0];
  };
