import { button, element } from "../dom.ts";

/** With its padding, and the line that says when it is out of date, a verdict then takes at most 480 px. */
const MAX_HEIGHT = 430;

/** Each step cuts more text short, as feedback.css lays down. The last cuts off whatever is still too tall. */
const STEPS = ["1", "2", "3", "4", "5", "6"];

/** Holds feedback, and cuts its long parts short until it leaves room for the code on a phone. */
export function fitted(...parts: readonly HTMLElement[]): HTMLElement {
  let isWhole = false;
  const toggle = button("", () => show(!isWhole), "show-all");
  // It has the box's width and no height, so that fitting does not set off its own observer.
  const ruler = element("div", { className: "ruler" });
  const box = element(
    "div",
    { className: "feedback" },
    element("div", { className: "parts" }, ...parts),
    toggle,
    ruler,
  );

  function cut(steps: readonly string[]): void {
    box.dataset.cut = steps.join(" ");
  }

  let needed: string[] = [];
  function fit(): void {
    if (isWhole || box.querySelector("details[open]")) return;
    needed = [];
    cut(needed);
    toggle.hidden = true;
    for (const step of STEPS) {
      if (box.offsetHeight <= MAX_HEIGHT) break;
      toggle.hidden = false;
      needed.push(step);
      cut(needed);
    }
  }

  function show(whole: boolean): void {
    isWhole = whole;
    toggle.textContent = whole ? "Show less" : "Show all";
    cut(whole ? [] : needed);
  }

  show(false);
  // By then the caller has put it on the page.
  queueMicrotask(fit);
  new ResizeObserver(fit).observe(ruler);
  return box;
}
