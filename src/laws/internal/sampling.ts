// How the grader tries a law on other inputs than its usual ones, kept out of the exports of lawful/laws.

export type Sampling =
  /** As many inputs, from another seed. */
  | { readonly seed: number; readonly share?: undefined }
  /** This share of the usual inputs. A failure among them is not shrunk. */
  | { readonly share: number; readonly seed?: undefined };

let request: Sampling | undefined;

/** Gives the request once only, since a side of a law may check laws of its own. */
export function sampling(): Sampling | undefined {
  const taken = request;
  request = undefined;
  return taken;
}

/** The request goes by this side door because a check may wrap a law's `check` and drop its options. */
export function sample<Result>(law: { readonly check: () => Result }, how: Sampling | undefined): Result {
  request = how;
  try {
    return law.check();
  } finally {
    request = undefined;
  }
}
