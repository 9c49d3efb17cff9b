import { button, element } from "../dom.ts";

/** With its padding, and the line that says when it is out of date, a verdict then takes at most 480 px. */
const MAX_HEIGHT = 430;

/** Each step cuts more text short, as feedback.css lays down. The last cuts off whatever is still too tall. */
const LAST_STEP = 6;

/** Holds feedback, and cuts its long parts short until it leaves room for the code on a phone. */
export function fitted(...parts: readonly HTMLElement[]): HTMLElement {
  const toggle = button("Show all", () => setWhole(!isWhole), "show-all");
  // It has the box's width and no height, so that fitting does not set off its own observer.
  const ruler = element("div");
  const box = element(
    "div",
    { className: "feedback" },
    element("div", { className: "parts" }, ...parts),
    ruler,
  );
  let isWhole = false;
  let steps = "";

  function fit(): void {
    if (isWhole || box.querySelector("details[open]")) return;
    box.dataset.cut = steps = "";
    if (box.offsetHeight - toggle.offsetHeight <= MAX_HEIGHT) return toggle.remove();
    if (!toggle.isConnected) ruler.before(toggle);
    for (let step = 1; step <= LAST_STEP && box.offsetHeight > MAX_HEIGHT; step++)
      box.dataset.cut = steps += ` ${step}`;
  }

  function setWhole(whole: boolean): void {
    isWhole = whole;
    toggle.textContent = whole ? "Show less" : "Show all";
    box.dataset.cut = whole ? "" : steps;
  }

  // By then the caller has put it on the page.
  queueMicrotask(fit);
  new ResizeObserver(fit).observe(ruler);
  return box;
}
