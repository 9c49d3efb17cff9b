import { required } from "../dom.ts";
import { messageOf } from "../runtime.ts";
import { base } from "../urls.ts";
import { assignmentFragment, assignmentIn, unknownNotice } from "./assignment.ts";
import { mountPreviews } from "./picker-preview.ts";

/** The assigning half of the teachers' page. It gives a function that lists the chosen exercises. */
export function mountPicker(root: HTMLElement, onChoice: () => void): () => string[] {
  const field = (name: string): HTMLInputElement => required<HTMLInputElement>(root, `input[name=${name}]`);
  const boxesIn = (parent: ParentNode): HTMLInputElement[] => [
    ...parent.querySelectorAll<HTMLInputElement>("input[name=exercise]"),
  ];
  const boxes = boxesIn(root);
  const chosen = (): string[] => boxes.filter(({ checked }) => checked).map(({ value }) => value);
  const [title, due, link, earlier] = [field("title"), field("due"), field("link"), field("earlier")];
  const hide = field("hide");
  const copy = required<HTMLButtonElement>(root, "[data-copy]");
  const copied = required(root, "[data-copied]");
  const notice = required(root, ".notice");
  const preview = required<HTMLAnchorElement>(root, "[data-preview]");

  function show(): void {
    for (const chapter of root.querySelectorAll("[data-pick]")) {
      const own = boxesIn(chapter);
      const count = own.filter(({ checked }) => checked).length;
      const all = required<HTMLInputElement>(chapter, "input[name=chapter]");
      all.checked = count === own.length;
      all.indeterminate = count > 0 && count < own.length;
      required(chapter, ".tally").textContent = `${count}/${own.length}`;
    }
    const exercises = chosen();
    const fragment = assignmentFragment({
      title: title.value.trim(),
      due: due.value,
      exercises,
      hidesSolutions: hide.checked,
    });
    link.value = preview.href =
      exercises.length === 0 ? "" : `${location.origin}${base}assignment/${fragment}`;
    preview.hidden = copy.disabled = exercises.length === 0;
    copied.textContent = "";
    required(root, "[data-not-secret]").hidden = !hide.checked;
    required(root, "[data-chosen]").textContent = `${exercises.length} of ${boxes.length} exercises chosen.`;
    required(root, "[data-local]").hidden = !link.value || !/^(localhost|127\.|\[::1\])/.test(location.host);
  }

  /** In the page's own address, so that a reload or a bookmark keeps the assignment. */
  const remember = (): void => history.replaceState(null, "", link.value ? preview.hash : location.pathname);

  function open(text: string): void {
    try {
      const assignment = assignmentIn(
        text,
        boxes.map(({ value }) => value),
      );
      title.value = assignment.title;
      due.value = assignment.due;
      hide.checked = assignment.hidesSolutions ?? false;
      for (const box of boxes) box.checked = assignment.exercises.includes(box.value);
      notice.textContent = unknownNotice(assignment);
    } catch (error) {
      notice.textContent = messageOf(error);
    }
  }

  root.addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    notice.textContent = "";
    if (target === earlier && earlier.value.trim()) open(earlier.value);
    if (target.name === "chapter")
      for (const box of boxesIn(target.closest("[data-pick]") ?? root)) box.checked = target.checked;
    show();
    remember();
    if (target !== title && target !== due && target !== hide) onChoice();
  });
  link.addEventListener("focus", () => link.select());
  copy.addEventListener("click", () => {
    link.focus();
    link.select();
    // Plain HTTP has no clipboard API, and the older command works everywhere.
    const isCopied = document.execCommand("copy");
    if (isCopied) copy.focus();
    copied.textContent = isCopied
      ? "Link copied."
      : "This browser would not copy it. The link is selected, for you to copy.";
  });
  mountPreviews(root);

  function followAddress(): void {
    if (location.hash.includes("=")) open(location.hash);
    show();
  }
  addEventListener("hashchange", () => {
    followAddress();
    onChoice();
  });
  followAddress();
  return chosen;
}
