import { button } from "../dom.ts";

export interface SolutionButton {
  readonly element: HTMLElement;
  /** Takes the button away, and closes the solution, or brings the button back. */
  readonly withhold: (isWithheld: boolean) => void;
}

export function solutionButton(solution: HTMLElement, onOpen: () => void): SolutionButton {
  const toggle = button("Solution", () => {
    show(Boolean(solution.hidden));
    if (!solution.hidden) onOpen();
  });
  function show(isShown: boolean): void {
    solution.hidden = !isShown;
    toggle.ariaExpanded = String(isShown);
  }
  show(false);
  return {
    element: toggle,
    withhold(isWithheld) {
      toggle.hidden = isWithheld;
      if (isWithheld) show(false);
    },
  };
}
