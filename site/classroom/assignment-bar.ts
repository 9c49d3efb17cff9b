import { required } from "../dom.ts";
import { addressOf, closeAssignment, followAssignment } from "./assignment-store.ts";

/** Brings AssignmentBar.astro to life. */
export function mountAssignmentBar(bar: HTMLElement): void {
  const link = required<HTMLAnchorElement>(bar, "a");
  followAssignment((assignment) => {
    bar.hidden = !assignment;
    if (!assignment) return;
    link.href = addressOf(assignment);
    link.textContent = `Back to ${assignment.title || "the assignment"}`;
  });
  required(bar, "button").addEventListener("click", () => {
    closeAssignment();
    // The button has gone, and the heading is what follows it.
    const heading = required(document, "h1");
    heading.tabIndex = -1;
    heading.focus();
  });
}
