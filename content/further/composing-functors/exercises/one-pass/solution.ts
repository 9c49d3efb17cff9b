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
    const F = bothApplicative(Maybe, constApplicative(Sum));
    const [parsed, failures] = T.traverse(F)((a) => {
      const result = parse(a);
      return [result, Const(isNothing(result) ? 1 : 0)];
    }, items);
    return [parsed, failures.value];
  };
