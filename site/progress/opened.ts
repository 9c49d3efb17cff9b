import * as v from "valibot";

export interface Help {
  /** How many hints. They open in order. */
  readonly hints: number;
  readonly solution: boolean;
}

/** The help that was opened on one exercise while it was not yet solved. */
export interface Opened extends Help {
  /** What more was opened once it had been solved, which cannot have helped to solve it. */
  readonly afterSolving?: Help | undefined;
}

const help = { hints: v.pipe(v.number(), v.safeInteger(), v.minValue(0)), solution: v.boolean() };
const openedSchema = v.object({ ...help, afterSolving: v.fallback(v.optional(v.object(help)), undefined) });

export function openedFrom(value: unknown): Opened | undefined {
  const parsed = v.safeParse(openedSchema, value);
  return parsed.success ? parsed.output : undefined;
}

export const NOTHING: Help = { hints: 0, solution: false };

export const isSomeHelp = ({ hints, solution }: Help): boolean => hints > 0 || solution;

const either = (a: Help, b: Help): Help => ({
  hints: Math.max(a.hints, b.hints),
  solution: a.solution || b.solution,
});

const inAll = ({ hints, solution, afterSolving = NOTHING }: Opened): Help => ({
  hints: hints + afterSolving.hints,
  solution: solution || afterSolving.solution,
});

/** Two records as one. What either has as opened before solving stays so. */
export function combined(a: Opened, b: Opened): Opened {
  const [before, all] = [either(a, b), either(inAll(a), inAll(b))];
  const afterSolving = { hints: all.hints - before.hints, solution: all.solution && !before.solution };
  return isSomeHelp(afterSolving) ? { ...before, afterSolving } : before;
}

function describeHelp({ hints, solution }: Help): string {
  const parts = [hints > 0 && `${hints} ${hints === 1 ? "hint" : "hints"}`, solution && "the solution"];
  return parts.filter(Boolean).join(" and ");
}

/** Such as "Opened 2 hints, then the solution after solving". It is empty if nothing was. */
export function describeOpened(opened: Opened): string {
  const after = describeHelp(opened.afterSolving ?? NOTHING);
  const parts = [describeHelp(opened), after && `${after} after solving`].filter(Boolean);
  return parts.length === 0 ? "" : `Opened ${parts.join(", then ")}`;
}
