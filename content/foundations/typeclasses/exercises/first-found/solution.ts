import { type Kind, type Maybe, Nothing, type Of } from "lawful";

interface Peek<F extends Kind> {
  readonly peek: <A>(fa: Of<F, A>) => Maybe<A>;
}

export const firstFound =
  <F extends Kind>(P: Peek<F>) =>
  <A>(replies: readonly Of<F, A>[]): Maybe<A> => {
    for (const reply of replies) {
      const item = P.peek(reply);
      if (item.tag === "Just") return item;
    }
    return Nothing;
  };
