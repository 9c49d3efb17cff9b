import type { Answer } from "../hand-ins.ts";
import { type Flag, flagsFor } from "../trust/flags.ts";
import type { Sheet } from "./sheet.ts";

export type Flags = ReadonlyMap<Answer, readonly Flag[]>;

/** Only answers that have any. The owners that a flag names are the rows' labels. */
export function flagsIn({ rows, tasks, markOf }: Sheet): Flags {
  const flags = new Map<Answer, readonly Flag[]>();
  for (const task of tasks) {
    const marks = rows.flatMap(({ label, handIn }) => {
      const answer = handIn?.answers.get(task.id);
      const mark = markOf(answer);
      return answer && mark ? [{ owner: label, code: mark.code, mark, answer }] : [];
    });
    const byOwner = flagsFor(task, marks);
    for (const { owner, answer } of marks) {
      const own = byOwner.get(owner);
      if (own?.length) flags.set(answer, own);
    }
  }
  return flags;
}

export const flagText = ({ text, others }: Flag): string =>
  others?.length ? `${text} See ${others.join("; ")}.` : text;
