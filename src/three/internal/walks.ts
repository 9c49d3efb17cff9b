import type { Foldable, Kind, Of } from "../../core/index.ts";

export function repeatedly<Place, Step>(
  move: (from: Place, step: Step) => Place,
  from: Place,
  steps: Iterable<Step>,
): Place {
  let place = from;
  for (const step of steps) place = move(place, step);
  return place;
}

export const valuesOf = <F extends Kind, A>(
  T: Foldable<F>,
  places: readonly Of<F, A>[],
  tail: readonly A[] = [],
): readonly A[] => places.flatMap((place) => T.toList(place)).concat(tail);
