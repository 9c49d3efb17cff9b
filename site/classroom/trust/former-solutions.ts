/** The fingerprints of long solutions that were released and have since been rewritten. A test says what to add. */
export const FORMER_SOLUTIONS: Readonly<Record<string, readonly string[]>> = {
  "composing-functors/applicative": ["3akvphti68n0k"],
};
