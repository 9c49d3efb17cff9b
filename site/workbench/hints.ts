import { button, required } from "../dom.ts";
import { revealWithCode } from "./reveal.ts";

/** Opens an exercise's hints one at a time. The earlier ones fold up, so that the newest is near the code. */
export function hintButton(root: HTMLElement, onOpen: (count: number) => void): HTMLElement {
  const hints = [...root.querySelectorAll<HTMLDetailsElement>(".hint")];
  const next = button("Hint", () => {
    const hint = hints.find(({ hidden }) => hidden);
    if (!hint) return;
    hint.hidden = false;
    onOpen(hints.indexOf(hint) + 1);
    for (const other of hints) other.open = other === hint;
    required(hint, ".hint-text").focus({ preventScroll: true });
    next.textContent = "Next hint";
    next.hidden = hint === hints.at(-1);
    revealWithCode(required(root, ".code-area"), hint);
  });
  return next;
}
