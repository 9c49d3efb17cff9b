import type { Submission } from "../../src/grader/judge.ts";
import type { Finding, Judgement } from "../../src/grader/judgement.ts";
import type { Likeness } from "../../src/grader/likeness.ts";
import type { Output } from "../../src/grader/output.ts";
import type { Probing } from "../../src/grader/probe.ts";

/** What a teacher asks for besides the verdict. */
export interface Scrutiny {
  /** Of the inputs on which an answer that passes is tried again. */
  readonly seed: number;
  readonly starter: string;
}

export type Job =
  | { readonly kind: "run"; readonly code: string }
  | ({ readonly kind: "judge"; readonly scrutiny?: Scrutiny } & Submission)
  | ({ readonly kind: "probe" } & Probing);

export interface Outcome extends Judgement {
  /** What a probe gave, as JSON. The code that it looked at may have tampered with it. */
  readonly report?: unknown;
  readonly likeness?: Likeness | undefined;
  readonly freshFailure?: Finding | undefined;
}

/** What a worker sends back. A plain run ends with a judgement that has no findings. */
export type Report =
  | { readonly kind: "started" }
  | { readonly kind: "output"; readonly output: Output }
  /** The judgement is final, and the worker goes on to fresh inputs. Its "done" adds only `freshFailure`. */
  | { readonly kind: "judged"; readonly judgement: Outcome }
  | { readonly kind: "done"; readonly judgement: Outcome };
