import { required } from "../dom.ts";
import { sourceOf } from "../editor/listing.ts";
import { slot } from "../progress/store.ts";
import { fingerprint } from "./fingerprint.ts";
import { run } from "./run.ts";
import { mountWorkbench } from "./workbench.ts";

export function mountExample(root: HTMLElement, index: number): void {
  // Keyed by its text as first released, so that an edit stays with its example when the article changes.
  const id = `example/${root.dataset.was ?? fingerprint(sourceOf(required(root, "pre")))}`;
  mountWorkbench(root, {
    slot: slot("drafts", id),
    label: `Code of example ${index + 1}`,
    action: "Run",
    perform: run,
  });
}
