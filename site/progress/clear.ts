import { button, element } from "../dom.ts";
import { clearItems } from "./storage.ts";
import { exportWork } from "./store.ts";

/** A button that empties this course's storage, after offering the export. */
export function mountClear(root: HTMLElement, onCleared: () => void): void {
  const status = element("p", { role: "status" });

  function clear(): void {
    clearItems();
    onCleared();
    dialog.close();
    status.textContent = "Your work and your name are gone from this browser.";
  }

  const dialog = element(
    "dialog",
    { className: "ask", ariaLabel: "Clear your work?" },
    element(
      "p",
      {},
      "This removes your answers, drafts and name, and the record of hints and solutions opened, from this browser, and cannot be undone. Export them first, and you can import them anywhere.",
    ),
    element(
      "div",
      { className: "transfer" },
      button("Export first", exportWork, "primary"),
      button("Clear everything", clear),
      button("Cancel", () => dialog.close()),
    ),
  );
  root.append(
    element(
      "div",
      {},
      button("Clear my work", () => dialog.showModal()),
    ),
    status,
    dialog,
  );
}
