import { button, download, required } from "../../dom.ts";
import { messageOf } from "../../runtime.ts";
import { readSittingFile, writeSitting } from "../sitting/sitting-file.ts";
import { isEmpty, type Sitting, startedAgain } from "../sitting/sitting.ts";
import type { Keeping } from "../sitting/store.ts";
import type { Desk } from "./desk.ts";
import { confirm, onFiles, say } from "./parts.ts";

const KEEPING: Readonly<Record<Keeping, string>> = {
  kept: "This sitting is kept in this browser until you erase it. It holds names and marks.",
  unavailable:
    "This browser is not keeping the sitting, so a reload would lose it. Save it to a file before you leave.",
  "other-tab":
    "Another tab has changed the kept sitting, so changes here are not kept. Save this one to a file, or reload to see the other.",
};

export interface SittingActions {
  readonly open: (sitting: Sitting) => Promise<void>;
  /** Says whether the browser's copy is gone. */
  readonly erase: () => Promise<boolean>;
  readonly startAgain: (sitting: Sitting) => Promise<void>;
}

export interface SittingPanel {
  readonly showKeeping: (keeping: Keeping | undefined) => void;
  readonly tell: (text: string, className?: string) => void;
}

export function mountSittingPanel(desk: Desk, actions: SittingActions): SittingPanel {
  const part = (name: string): HTMLElement => required(desk.root, `[data-${name}]`);
  const save = (): void =>
    download("grading.lawful-sitting.json", writeSitting(desk.sheet().sitting), "application/json");
  const ask = (title: string, text: string, action: string, act: () => Promise<void>): void =>
    confirm(desk.root, { title, text, action }, () => void act(), button("Save it first", save, "primary"));

  function tell(text: string, className = "quiet"): void {
    Object.assign(part("sitting-message"), { textContent: text, className });
  }

  async function open(file: File): Promise<void> {
    try {
      const sitting = await readSittingFile(file);
      const replace = (): Promise<void> =>
        actions.open(sitting).then(() => tell(`Opened ${file.name}. Its answers are judged again here.`));
      if (isEmpty(desk.sheet().sitting)) return await replace();
      ask(
        "Open another sitting?",
        `${file.name} will replace the files, overrides and comments that are here now.`,
        "Replace them",
        replace,
      );
    } catch (error) {
      tell(`${file.name} was not opened. ${messageOf(error)}`, "bad");
    }
  }

  part("save-sitting").addEventListener("click", save);
  onFiles(required(desk.root, "[data-open-sitting]"), ([file]) => open(file));
  part("start-again").addEventListener("click", () =>
    ask(
      "Start again?",
      "This removes the hand-ins, points, overrides and comments. The roster stays, and so do your choices of whose work is whose.",
      "Remove the hand-ins",
      async () => {
        await actions.startAgain(startedAgain(desk.sheet().sitting));
        tell("");
        part("hand-ins").focus();
      },
    ),
  );
  part("erase").addEventListener("click", () =>
    ask(
      "Erase the sitting?",
      "This removes the hand-ins, the roster and all marks from this browser, and cannot be undone.",
      "Erase everything",
      async () => {
        if (await actions.erase()) tell("The sitting is gone from this browser.");
        else tell("The browser would not erase its copy. Clear this site’s data in its settings.", "bad");
      },
    ),
  );

  return {
    tell,
    showKeeping(keeping) {
      say(part("keeping"), keeping ? KEEPING[keeping] : "");
      part("keeping").className = keeping === "kept" ? "quiet" : "warning";
    },
  };
}
