import * as v from "valibot";

export interface Help {
  /** How many hints. They open in order. */
  readonly hints: number;
  readonly solution: boolean;
}

/** The help that was opened on one exercise while it was not yet solved. */
export interface Opened extends Help {
  /** What was opened once it had been solved, which cannot have helped to solve it. */
  readonly afterSolving?: Help | undefined;
}

const help = { hints: v.pipe(v.number(), v.safeInteger(), v.minValue(0)), solution: v.boolean() };
const openedSchema = v.object({ ...help, afterSolving: v.fallback(v.optional(v.object(help)), undefined) });

export function openedFrom(value: unknown): Opened | undefined {
  const parsed = v.safeParse(openedSchema, value);
  return parsed.success ? parsed.output : undefined;
}
