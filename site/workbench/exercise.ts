import { addressOf, followAssignment } from "../classroom/assignment-store.ts";
import { element, required } from "../dom.ts";
import { wasSolved } from "../progress/entry.ts";
import type { Help } from "../progress/opened.ts";
import { recordHelp } from "../progress/opened-store.ts";
import { slot } from "../progress/store.ts";
import { check, type Rules } from "./check.ts";
import { hintButton } from "./hints.ts";
import { run } from "./run.ts";
import { solutionButton } from "./solution.ts";
import { mountWorkbench } from "./workbench.ts";

const statusLabels = { new: "", checking: "Checking…", failed: "Not yet", solved: "✓ Solved" };

export function mountExercise(root: HTMLElement): void {
  const rules: Rules = JSON.parse(root.dataset.rules ?? "");
  const badge = required(root, ".status");
  const id = root.dataset.exercise ?? "";
  const answer = slot("answers", id);
  const record = (help: Help): void => recordHelp(id, help, wasSolved(answer.read()));
  const hint = hintButton(root, (hints) => record({ hints, solution: false }));
  const listing = root.querySelector<HTMLElement>(".solution");
  const solution = listing && solutionButton(listing, () => record({ hints: 0, solution: true }));

  const back = element("a", { className: "to-assignment" }, "Back to the assignment");
  followAssignment((assignment) => {
    const isSet = assignment?.exercises.includes(id);
    solution?.withhold(Boolean(isSet && assignment?.hidesSolutions));
    if (!assignment || !isSet) return back.remove();
    back.href = addressOf(assignment);
    badge.after(back);
  });

  mountWorkbench(required(root, ".workbench"), {
    slot: answer,
    label: `Your answer to “${required(root, ".exercise-title").textContent}”`,
    action: "Check",
    perform: (attempt) => check(attempt, rules),
    run,
    check: rules.check,
    forbidden: rules.forbidden,
    startOpen: true,
    buttons: [hint, ...(solution ? [solution.element] : [])],
    onStatus(status) {
      root.dataset.status = status;
      badge.textContent = statusLabels[status];
    },
  });
}
