import {
  type Applicative,
  type Kind,
  List,
  type Of,
  type Traversable,
} from "lawful";

export const traverseNested =
  <T extends Kind, U extends Kind>(T: Traversable<T>, U: Traversable<U>) =>
  <F extends Kind>(F: Applicative<F>) =>
  <A, B>(
    f: (a: A) => Of<F, B>,
    tua: Of<T, Of<U, A>>,
  ): Of<F, Of<T, Of<U, B>>> => {
    const items = T.toList<Of<U, A>>(tua).flatMap((ua) => U.toList<A>(ua));
    let next = 0;
    return F.fmap<readonly B[], Of<T, Of<U, B>>>(
      (results) =>
        T.fmap<Of<U, A>, Of<U, B>>(
          (ua) => U.fmap<A, B>(() => results[next++] as B, ua),
          tua,
        ),
      List.traverse(F)<A, B>(f, items),
    );
  };
