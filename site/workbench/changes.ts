import { button, element } from "../dom.ts";
import type { Entry } from "../progress/entry.ts";

type Version = Pick<Entry, "code" | "status">;

/** What the page did to the code at the press of a button, said in a line that offers Undo. */
export interface Changes {
  readonly element: HTMLElement;
  readonly add: (before: Version, after: string, description: string) => void;
  /** Undo is on offer only while the code is as the change left it, so that it cannot take later typing along. */
  readonly update: (code: string) => void;
}

/** These are not kept as an entry's `previous`, which may hold the only copy of work from before a Reset. */
export function createChanges(restore: (version: Version) => void): Changes {
  const line = element("div", { className: "change", ariaLive: "polite" });
  const made: { readonly before: Version; readonly after: string; readonly description: string }[] = [];
  let shown: (typeof made)[number] | undefined;

  function undo(): void {
    const change = made.pop();
    if (change) restore(change.before);
  }

  return {
    element: line,
    add: (before, after, description) => void made.push({ before, after, description }),
    update(code) {
      const latest = made.at(-1)?.after === code ? made.at(-1) : undefined;
      if (latest === shown) return;
      shown = latest;
      line.replaceChildren(...(latest ? [element("p", {}, latest.description), button("Undo", undo)] : []));
    },
  };
}
