import { button, element, required } from "../dom.ts";
import { loadFailure, messageOf, retryable } from "../runtime.ts";

/** A chapter's own page has everything that a preview shows, so the picker carries none of it. */
const chapterAt = (url: string): (() => Promise<Document>) =>
  retryable(async () => {
    try {
      const response = await fetch(url);
      if (response.ok) return new DOMParser().parseFromString(await response.text(), "text/html");
    } catch {
      // Reported below, like a bad status.
    }
    throw loadFailure("The exercise");
  });

/** The task, what it forbids and the starter, and a link to the rest. */
function previewIn(chapter: Document, url: string, id: string): HTMLElement[] {
  const found = chapter.querySelector<HTMLElement>(`[data-exercise="${CSS.escape(id)}"]`);
  if (!found) throw new Error("The course has changed since this page was loaded. Reload it.");
  const exercise = document.importNode(found, true);
  const whole = element("p", {}, element("a", { href: `#${exercise.id}` }, "Try it in its chapter"));
  const parts = [...exercise.querySelectorAll<HTMLElement>(".task, .forbidden, .code-area > pre"), whole];
  for (const link of parts.flatMap((part) => [...part.querySelectorAll("a")])) {
    link.href = new URL(link.getAttribute("href") ?? "", new URL(url, location.href)).href;
    link.target = "_blank";
  }
  return parts;
}

/** Puts a Preview button beside each exercise of the picker. */
export function mountPreviews(root: HTMLElement): void {
  const [heading, body] = [element("h2"), element("div", { ariaLive: "polite" })];
  const dialog = element(
    "dialog",
    { className: "ask preview" },
    element(
      "header",
      {},
      heading,
      button("Close", () => dialog.close()),
    ),
    body,
  );
  root.append(dialog);

  async function show(title: string, load: () => Promise<HTMLElement[]>): Promise<void> {
    const waiting = element("p", {}, "Loading…");
    heading.textContent = dialog.ariaLabel = title;
    body.replaceChildren(waiting);
    if (dialog.open) required(dialog, "button").focus();
    else dialog.showModal();
    // If another preview has been opened since, `waiting` is off the page and this does nothing.
    try {
      waiting.replaceWith(...(await load()));
    } catch (error) {
      const again = button("Try again", () => void show(title, load));
      waiting.replaceWith(element("p", { className: "bad" }, messageOf(error)), element("p", {}, again));
    }
  }

  for (const chapter of root.querySelectorAll<HTMLElement>("[data-pick]")) {
    const url = chapter.dataset.pick ?? "";
    const page = chapterAt(url);
    for (const label of chapter.querySelectorAll("label:has([name=exercise])")) {
      const id = required<HTMLInputElement>(label, "input").value;
      const title = required(label, "span").firstChild?.textContent?.trim() ?? id;
      const preview = button("Preview", () => void show(title, async () => previewIn(await page(), url, id)));
      preview.ariaLabel = `Preview ${title}`;
      label.after(preview);
    }
  }
}
