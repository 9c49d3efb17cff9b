import type { Exports } from "../module.ts";

export interface Chance {
  /** A `Math` whose random numbers are the same in every browser. */
  readonly globals: Exports;
  /** Puts the next random number very near 0 or 1, so that a rare branch is taken. */
  readonly lean: (edge: 0 | 1) => void;
}

export function createChance(): Chance {
  let state = 2024;
  let edge: number | undefined;
  function random(): number {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const drawn = (state + 0.5) / 2 ** 32;
    const leaning = edge === undefined ? drawn : Math.abs(edge - drawn / 1e6);
    edge = undefined;
    return leaning;
  }
  return {
    globals: { Math: Object.create(Math, { random: { value: random } }) },
    lean: (next) => void (edge = next),
  };
}

/** A `Date` and a `performance` whose clock starts in 1970, and is over a day later at each reading. */
export function racingClocks(): Exports {
  let time = 0;
  const now = (): number => (time += 90_061_001);
  return {
    performance: { now },
    // A Proxy, so that a real date is still an instance of it.
    Date: new Proxy(Date, {
      get: (target, key): unknown => (key === "now" ? now : Reflect.get(target, key)),
      construct: (target, args, kind): object =>
        Reflect.construct(target, args.length > 0 ? args : [now()], kind),
    }),
  };
}
