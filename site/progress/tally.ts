import { element } from "../dom.ts";
import { wasSolved } from "./entry.ts";
import { slot } from "./store.ts";

/** Calls `show` with how many of the exercises were ever solved, now and whenever that may have changed. */
export function followSolved(ids: readonly string[], show: (solved: number) => void): void {
  const slots = ids.map((id) => slot("answers", id));

  function count(): void {
    const entries = slots.map((place) => place.read());
    show(entries.filter(wasSolved).length);
  }

  for (const place of slots) place.onChange(count);
  count();
}

/** Adds a live count of solved exercises to an element whose `data-tally` lists their ids. */
export function mountTally(root: HTMLElement): void {
  const ids = (root.dataset.tally ?? "").split(" ");
  const tally = root.appendChild(element("span", { className: "tally", role: "img" }));
  followSolved(ids, (solved) => {
    tally.textContent = solved === ids.length ? "✓" : `${solved}/${ids.length}`;
    tally.ariaLabel = `${solved} of ${ids.length} exercises solved`;
    root.style.setProperty("--solved", `${(100 * solved) / ids.length}%`);
  });
}
