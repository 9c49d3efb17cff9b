import type ts from "typescript";
import type { Edit, Fix, Hole, Span } from "../types/type-problem.ts";
import type { Fault } from "./fault.ts";
import { type Mismatch, mismatchesOf } from "./mismatch.ts";
import { describeMismatch } from "./role.ts";
import type { Scene } from "./scene.ts";

/** What a rule says of a slip. */
export interface Explanation {
  /** The place to mark, if it is not where TypeScript put the fault. */
  readonly at?: ts.Node | Span;
  /** What was needed, and what was there. */
  readonly message: string;
  /** What to do. */
  readonly advice: string;
  readonly fix?: Fix | undefined;
  readonly hole?: Hole;
}

/** Explains one kind of fault, and gives `undefined` for any other. */
export type Rule = (fault: Fault, scene: Scene) => Explanation | undefined;

/** Knows one kind of slip by sight, whether or not TypeScript objects to it. */
export type Scan = (
  node: ts.Node,
  scene: Scene,
) => (Explanation & { readonly at: ts.Node | Span }) | undefined;

/** A rule about "needs X, got Y". That sentence is its message, unless it has a better one. */
export const onMismatch =
  (
    rule: (
      mismatch: Mismatch,
      scene: Scene,
    ) => (Partial<Explanation> & Pick<Explanation, "advice">) | undefined,
    { inDefinitions = false } = {},
  ): Rule =>
  (fault, scene) => {
    for (const mismatch of mismatchesOf(scene, fault)) {
      if (mismatch.isDefinition && !inDefinitions) continue;
      const found = rule(mismatch, scene);
      if (found) return { at: mismatch.node, message: describeMismatch(scene, mismatch), ...found };
    }
    return undefined;
  };

export const change = (edits: readonly Edit[], label = "Change it"): Fix => ({ label, edits });

/** The first thing that `attempt` makes something of. */
export function firstOf<A, B>(items: Iterable<A>, attempt: (item: A) => B | undefined): B | undefined {
  for (const item of items) {
    const found = attempt(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
