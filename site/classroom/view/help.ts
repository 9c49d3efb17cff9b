import type { Help } from "../../progress/opened.ts";
import type { HandIn } from "../hand-ins.ts";
import type { Task } from "../marks.ts";
import { counted } from "../results/warnings.ts";

const helpText = (help: Help | undefined): string =>
  [help?.hints && counted(help.hints, "hint"), help?.solution && "the solution"]
    .filter(Boolean)
    .join(" and ");

/** What the learner's browser recorded for one exercise. Nothing if the file does not say. */
export function helpOn({ opened }: HandIn, { id }: Task): string | undefined {
  if (!opened) return undefined;
  const [before, after] = [helpText(opened.get(id)), helpText(opened.get(id)?.afterSolving)];
  const said = [
    before && `Opened ${before} while it was unsolved.`,
    after && `Opened ${after} after solving it.`,
  ];
  return said.filter(Boolean).join(" ") || "Opened no hint and no solution.";
}

export function helpSummary({ opened }: HandIn, tasks: readonly Task[]): string | undefined {
  if (!opened) return undefined;
  const used = tasks.flatMap(({ id }) => {
    const text = helpText(opened.get(id));
    return text ? [`${text} for ${id}`] : [];
  });
  return `Opened before solving: ${used.join("; ") || "no hint and no solution"}.`;
}
