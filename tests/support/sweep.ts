// `npm run test:sweeps` runs every test file that imports this one, and in full.
import { inject } from "vitest";

export const isSweep = inject("isSweep");

/** All of the items in a sweep, and otherwise those that `isSample` picks. */
export function sampled(items, isSample) {
  const sample = items.filter(isSample);
  if (sample.length === 0) throw new Error("The sample is empty.");
  return isSweep ? items : sample;
}

/** How many steps a long run takes. The call stack holds about 10,000 frames, so either would overflow it. */
export const STEPS = isSweep ? 1_000_000 : 50_000;
