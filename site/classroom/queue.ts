import type { Answer } from "./hand-ins.ts";
import type { Marks, Task } from "./marks.ts";
import type { Sheet } from "./results/sheet.ts";

export interface Queue {
  /** Replaces what is waiting with the answers of this sheet that have no mark, and starts on them. */
  readonly take: (sheet: Sheet) => void;
  readonly progress: () => { readonly waiting: number; readonly all: number };
}

/** `onPause` hears of a failure of the tools, which is no reason to fail a learner. `take` starts it again. */
export function createQueue(
  marks: Marks,
  onMark: (answer: Answer) => void,
  onPause: (error: unknown) => void,
): Queue {
  let waiting: (readonly [Task, Answer])[] = [];
  let all = 0;
  let isGrading = false;

  async function gradeWaiting(): Promise<void> {
    if (isGrading) return;
    isGrading = true;
    try {
      for (let next = waiting[0]; next; next = waiting[0]) {
        await marks.mark(...next);
        if (waiting[0]?.[1] === next[1]) waiting.shift();
        onMark(next[1]);
      }
    } catch (error) {
      onPause(error);
    } finally {
      isGrading = false;
    }
  }

  return {
    take({ rows, tasks }) {
      const answers = rows.flatMap(({ handIn }) =>
        tasks.flatMap((task) => {
          const answer = handIn?.answers.get(task.id);
          return answer ? [[task, answer] as const] : [];
        }),
      );
      all = answers.length;
      waiting = answers.filter(([, answer]) => !marks.of(answer));
      void gradeWaiting();
    },
    progress: () => ({ waiting: waiting.length, all }),
  };
}
