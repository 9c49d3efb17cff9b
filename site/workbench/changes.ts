import { button, element } from "../dom.ts";
import type { Entry } from "../progress/entry.ts";

type Version = Pick<Entry, "code" | "status">;

export interface Change {
  readonly before: Version;
  readonly after: string;
  readonly description: string;
  /** The name of the button to press next. */
  readonly next: string;
}

/** What the page did to the code at the press of a button, said in a line that offers Undo. */
export interface Changes {
  readonly element: HTMLElement;
  readonly add: (change: Change) => void;
  /** Undo is on offer only while the code is as the change left it, so that it cannot take later typing along. */
  readonly update: (code: string) => void;
  /** The change has been tried, so the line stops asking for that. */
  readonly tried: () => void;
}

/** These are not kept as an entry's `previous`, which may hold the only copy of work from before a Reset. */
export function createChanges(restore: (version: Version) => void): Changes {
  const line = element("div", { className: "change", ariaLive: "polite" });
  const prompt = element("span");
  const made: Change[] = [];
  let shown: Change | undefined;

  function undo(): void {
    const change = made.pop();
    if (change) restore(change.before);
  }

  return {
    element: line,
    add: (change) => void made.push(change),
    update(code) {
      const latest = made.at(-1)?.after === code ? made.at(-1) : undefined;
      if (latest === shown) return;
      shown = latest;
      if (!latest) return line.replaceChildren();
      prompt.textContent = ` Press ${latest.next} to try it.`;
      line.replaceChildren(element("p", {}, latest.description, prompt), button("Undo", undo));
    },
    tried: () => prompt.remove(),
  };
}
