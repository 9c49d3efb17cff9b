import { button, required } from "../dom.ts";
import { slot } from "../progress/store.ts";
import { check, type Rules } from "./check.ts";
import { hintButton } from "./hints.ts";
import { run } from "./run.ts";
import { mountWorkbench } from "./workbench.ts";

const statusLabels = { new: "", checking: "Checking…", failed: "Not yet", solved: "✓ Solved" };

function solutionButton(solution: HTMLElement): HTMLElement {
  const toggle = button("Solution", () => {
    solution.hidden = !solution.hidden;
    toggle.ariaExpanded = String(!solution.hidden);
  });
  toggle.ariaExpanded = "false";
  return toggle;
}

export function mountExercise(root: HTMLElement): void {
  const rules: Rules = JSON.parse(root.dataset.rules ?? "");
  const badge = required(root, ".status");
  const solution = root.querySelector<HTMLElement>(".solution");
  mountWorkbench(required(root, ".workbench"), {
    slot: slot("answers", root.dataset.exercise ?? ""),
    label: `Your answer to “${required(root, ".exercise-title").textContent}”`,
    action: "Check",
    perform: (attempt) => check(attempt, rules),
    run,
    check: rules.check,
    forbidden: rules.forbidden,
    startOpen: true,
    buttons: [hintButton(root), ...(solution ? [solutionButton(solution)] : [])],
    onStatus(status) {
      root.dataset.status = status;
      badge.textContent = statusLabels[status];
    },
  });
}
