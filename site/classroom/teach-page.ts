import { required } from "../dom.ts";
import { assignmentFragment } from "./assignment.ts";
import { droppedFiles, foundFile } from "./files/dropped.ts";
import { type Assigning, type Grading, mountGrading } from "./grading.ts";
import type { Task } from "./marks.ts";
import { mountPicker } from "./picker.ts";
import { onFiles } from "./view/parts.ts";

export function mountTeach(root: HTMLElement): void {
  const tasks: Task[] = JSON.parse(root.dataset.teach ?? "");
  const picker = required(root, "[data-picker]");
  const field = (name: string): HTMLInputElement => required(picker, `input[name=${name}]`);
  const chosen = mountPicker(picker, () => grading.refresh());
  const assigning: Assigning = {
    read: () => ({
      chosen: chosen(),
      title: field("title").value.trim(),
      due: field("due").value,
      fragment: /#.*/.exec(field("link").value)?.[0] ?? "",
    }),
    open(fragment) {
      // The picker follows the address, and must have done so before this returns.
      history.replaceState(null, "", fragment || assignmentFragment({ title: "", due: "", exercises: [] }));
      dispatchEvent(new HashChangeEvent("hashchange"));
    },
  };
  const grading: Grading = mountGrading(root, tasks, assigning);
  // The picker reports only a change of exercises.
  for (const name of ["title", "due", "hide"]) field(name).addEventListener("change", grading.refresh);

  const handIns = required<HTMLInputElement>(root, "[data-hand-ins]");
  for (const input of [handIns, required<HTMLInputElement>(root, "[data-folder]")])
    onFiles(input, (files) => grading.addHandIns(files.map(foundFile)));
  onFiles(required(root, "[data-roster]"), ([file]) => grading.setRoster(file));

  // An input cannot take a folder, and a file dropped beside one would otherwise replace the page.
  const isHandIn = ({ target, dataTransfer }: DragEvent): boolean =>
    (dataTransfer?.types.includes("Files") ?? false) &&
    (target === handIns || !(target instanceof HTMLInputElement && target.type === "file"));
  addEventListener("dragover", (event) => isHandIn(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!isHandIn(event) || !event.dataTransfer) return;
    event.preventDefault();
    void grading.addHandIns(droppedFiles(event.dataTransfer));
  });
}
