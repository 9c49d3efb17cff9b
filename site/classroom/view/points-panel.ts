import { element, required } from "../../dom.ts";
import type { Task } from "../marks.ts";
import { figure, fullMarks, worthOf } from "../results/sheet.ts";
import { type Sitting, withEntry } from "../sitting/sitting.ts";
import type { Desk } from "./desk.ts";

const MAX_POINTS = 10_000;

/** Gives the function that shows the sheet. Fields are left alone while their own typing is what changed it. */
export function mountPoints(desk: Desk): () => void {
  const fields = required(desk.root, "[data-points]");
  let shown: { tasks: string; points: Sitting["points"] } | undefined;

  function field(task: Task): HTMLElement {
    const worth = (): string => String(worthOf(desk.sheet(), task));
    const input = element("input", {
      type: "number",
      min: "0",
      max: String(MAX_POINTS),
      step: "any",
      required: true,
      value: worth(),
    });
    input.ariaLabel = `Points for ${task.id}`;
    input.addEventListener("input", () => {
      if (!input.validity.valid) return;
      const points = withEntry(desk.sheet().sitting.points, task.id, input.valueAsNumber);
      shown &&= { ...shown, points };
      desk.change((sitting) => ({ ...sitting, points }));
    });
    // What is on the page is always what counts.
    input.addEventListener("blur", () => (input.value = worth()));
    return element("label", { className: "tick" }, input, task.id);
  }

  return () => {
    const sheet = desk.sheet();
    const now = { tasks: sheet.tasks.map(({ id }) => id).join(), points: sheet.sitting.points };
    if (now.tasks !== shown?.tasks || now.points !== shown.points)
      fields.replaceChildren(...sheet.tasks.map(field));
    shown = now;
    required(desk.root, "[data-full-marks]").textContent = figure(fullMarks(sheet));
  };
}
