import { required } from "../dom.ts";
import { mountHandIn } from "../progress/hand-in.ts";
import { showProgress } from "../progress/status.ts";
import { followSolved } from "../progress/tally.ts";
import { messageOf } from "../runtime.ts";
import {
  closeAssignment,
  type CurrentAssignment,
  followAssignment,
  openAssignment,
} from "./assignment-store.ts";
import { assignmentIn, type OpenedAssignment, unknownNotice } from "./assignment.ts";

function describeDue(due: string): string {
  // With a time and no zone, it is read as local, so the day is the same everywhere.
  const end = new Date(`${due}T23:59:59`);
  if (Number.isNaN(end.getTime())) return "";
  const day = end.toLocaleDateString("en-GB", { dateStyle: "full" });
  return end < new Date() ? `It was due on ${day}.` : `Due on ${day}.`;
}

/** Opens the assignment, and lets the learner close it and open it again. */
function keepOpen(root: HTMLElement, own: CurrentAssignment): void {
  const toggle = required(root, "[data-close]");
  openAssignment(own);
  followAssignment((current) => {
    const isOpen = current?.fragment === own.fragment;
    toggle.textContent = isOpen ? "Close assignment" : "Open assignment";
    toggle.onclick = isOpen ? closeAssignment : (): void => openAssignment(own);
    required(root, "[data-is-open]").textContent = isOpen
      ? "Until you close it, the course’s pages lead back here. Closing it keeps your answers."
      : "It is closed, and your answers are kept. Its link opens it again.";
  });
}

/** Cuts the list of all exercises down to those of the link. */
export function mountAssignment(root: HTMLElement): void {
  addEventListener("hashchange", () => location.hash.includes("=") && location.reload());
  const notice = required(root, ".notice");
  const cells = [...root.querySelectorAll<HTMLElement>("[data-progress-of]")];
  const idOf = (cell: HTMLElement): string => cell.dataset.progressOf ?? "";

  let assignment: OpenedAssignment;
  try {
    assignment = assignmentIn(location.hash, cells.map(idOf));
  } catch (error) {
    notice.textContent = messageOf(error);
    return;
  }
  const { title, due, exercises, hidesSolutions = false } = assignment;
  notice.textContent = unknownNotice(assignment);
  if (exercises.length === 0) return;

  for (const cell of cells) if (!exercises.includes(idOf(cell))) cell.closest("li")?.remove();
  for (const chapter of root.querySelectorAll("section:not(:has(li))")) chapter.remove();
  if (title) required(document, "h1").textContent = document.title = title;
  required(root, "[data-due]").textContent = describeDue(due);
  const summary = required(root, "[data-summary]");
  followSolved(
    exercises,
    (solved) => (summary.textContent = `You have solved ${solved} of ${exercises.length}.`),
  );
  showProgress(root);
  mountHandIn(root, { title, due: due || undefined, exercises });
  required(root, "[data-hidden-solutions]").hidden = !hidesSolutions;
  keepOpen(root, { fragment: location.hash, title, exercises, hidesSolutions });
  required(root, "[data-work]").hidden = false;
}
