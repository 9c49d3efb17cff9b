import { button, element, required } from "../dom.ts";
import { messageOf } from "../runtime.ts";
import { cannotSaveWarning } from "./cannot-save.ts";
import { mountClear } from "./clear.ts";
import { type Entry, replaced } from "./entry.ts";
import { mountHandIn } from "./hand-in.ts";
import { addOpened } from "./opened-store.ts";
import { showProgress } from "./status.ts";
import { isUnsaved, itemKeys } from "./storage.ts";
import { exportWork, readName, slot, type Slot, writeName } from "./store.ts";
import { readWorkFile, SHELVES, type Work } from "./work-file.ts";

/** Two versions of one piece of work. Nothing changes until the learner picks. */
function conflict(id: string, place: Slot, mine: Entry, theirs: Entry): HTMLElement {
  const version = (title: string, { code }: Entry, label: string, choose: () => void): HTMLElement =>
    element(
      "div",
      {},
      element("h4", {}, title),
      element("pre", { tabIndex: 0 }, code),
      button(label, choose),
    );
  const settle = (outcome: string): void => section.replaceChildren(element("p", {}, `${id}: ${outcome}`));
  const section = element(
    "section",
    { className: "conflict" },
    element("h3", {}, `${id} differs`),
    version("In this browser", mine, "Keep this browser’s", () => settle("kept this browser’s version.")),
    version("In the file", theirs, "Use the file’s", () => {
      const current = place.read() ?? mine;
      place.write({
        ...replaced(current, theirs.code, theirs.status),
        solvedCode: theirs.solvedCode ?? current.solvedCode,
      });
      settle("now the file’s version. Its editor can bring the earlier one back.");
    }),
  );
  return section;
}

function merge(work: Work): HTMLElement[] {
  const counts = { added: 0, same: 0 };
  const conflicts: HTMLElement[] = [];
  for (const shelf of SHELVES) {
    for (const [id, theirs] of work[shelf]) {
      const place = slot(shelf, id);
      const mine = place.read();
      if (!mine) {
        place.write(theirs);
        counts.added++;
      } else if (mine.code === theirs.code) {
        place.write({
          ...mine,
          status: mine.status ?? theirs.status,
          solvedCode: mine.solvedCode ?? theirs.solvedCode,
        });
        counts.same++;
      } else {
        conflicts.push(conflict(id, place, mine, theirs));
      }
    }
  }
  for (const [id, opened] of work.opened ?? []) addOpened(id, opened);
  if (!readName()) writeName(work.name);
  const summary = `Imported: ${counts.added} added, ${counts.same} already here, ${conflicts.length} different.`;
  return [element("p", {}, summary), ...conflicts];
}

export function mountProgress(root: HTMLElement): void {
  showProgress(root);
  mountHandIn(root);
  required(root, "[data-export]").addEventListener("click", exportWork);

  const report = required(root, "[data-import-report]");
  report.before(cannotSaveWarning(() => itemKeys().some(isUnsaved)));
  // A comparison left on the page would still show the work.
  mountClear(required(root, "[data-clear]"), () => report.replaceChildren());
  const picker = required<HTMLInputElement>(root, "input[type=file]");
  picker.addEventListener("change", async () => {
    const [file] = picker.files ?? [];
    if (!file) return;
    try {
      report.replaceChildren(...merge(await readWorkFile(file)));
    } catch (error) {
      report.replaceChildren(
        element("p", { className: "bad" }, `${file.name} was not imported. ${messageOf(error)}`),
      );
    }
    picker.value = "";
  });
}
