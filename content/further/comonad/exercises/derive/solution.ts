import type { Comonad, Kind, Of } from "lawful";

type Duplicating<W extends Kind> = Pick<
  Comonad<W>,
  "fmap" | "extract" | "duplicate"
>;

export const extend =
  <W extends Kind>(W: Duplicating<W>) =>
  <A, B>(f: (view: Of<W, A>) => B, wa: Of<W, A>): Of<W, B> => {
    return W.fmap(f, W.duplicate(wa));
  };
