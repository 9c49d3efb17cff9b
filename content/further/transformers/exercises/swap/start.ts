import { join, type Kind, type Monad, type Of } from "lawful";

type Swap<M extends Kind, N extends Kind> = <A>(
  nma: Of<N, Of<M, A>>,
) => Of<M, Of<N, A>>;

export const joinBoth =
  <M extends Kind, N extends Kind>(
    M: Monad<M>,
    N: Monad<N>,
    swap: Swap<M, N>,
  ) =>
  <A>(mnmn: Of<M, Of<N, Of<M, Of<N, A>>>>): Of<M, Of<N, A>> => {
    throw new Error("not written yet");
  };
