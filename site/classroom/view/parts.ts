import { button, element } from "../../dom.ts";

export type Content = readonly (Node | string)[];

export function list(title: string, items: readonly Content[], ...intro: Node[]): HTMLElement[] {
  if (items.length === 0) return [];
  const lines = items.map((parts) => element("li", {}, ...parts));
  return [
    element("section", { ariaLabel: title }, element("h3", {}, title), ...intro, element("ul", {}, ...lines)),
  ];
}

const ITEMS_SHOWN = 40;
/** The titles of the lists that the teacher has asked to see whole. */
const unfolded = new Set<string>();

/** A list that may run to thousands of items. Those past the first few are made only when asked for. */
export function longList(title: string, items: readonly (() => Content)[], ...intro: Node[]): HTMLElement[] {
  const count = unfolded.has(title) ? items.length : ITEMS_SHOWN;
  const [section] = list(
    title,
    items.slice(0, count).map((item) => item()),
    ...intro,
  );
  if (!section || items.length <= count) return section ? [section] : [];
  const more = button(`Show ${items.length - count} more`, () => {
    unfolded.add(title);
    const [whole] = longList(title, items, ...intro);
    if (whole) section.replaceWith(whole);
    whole?.querySelector<HTMLElement>(`li:nth-child(${count + 1}) button`)?.focus();
  });
  section.append(more);
  return [section];
}

export const paragraph = (className: string, ...content: Content): HTMLElement =>
  element("p", { className }, ...content);

export const toolbar = (...content: Content): HTMLElement =>
  element("div", { className: "transfer" }, ...content);

export const option = (value: string, text: string, selected = false): HTMLOptionElement =>
  element("option", { value, selected }, text);

/** Names a control, so that the focus can return to it after it has been drawn anew. */
export function known<E extends HTMLElement>(key: string, control: E): E {
  control.dataset.focus = key;
  return control;
}

/** Call what it gives after drawing. If the control is gone, the focus goes to the first of `fallbacks` that takes it. */
export function rememberFocus(root: HTMLElement, ...fallbacks: string[]): () => void {
  const before = document.activeElement;
  return () => {
    if (!(before instanceof HTMLElement) || before.isConnected) return;
    for (const selector of [`[data-focus="${CSS.escape(before.dataset.focus ?? "")}"]`, ...fallbacks]) {
      const control = root.querySelector<HTMLElement>(selector);
      control?.focus({ preventScroll: true });
      if (control === document.activeElement) return;
    }
  };
}

export function openDialog(root: HTMLElement, title: string, className: string): HTMLDialogElement {
  const dialog = element("dialog", { className: `ask not-content ${className}`, ariaLabel: title });
  const restoreFocus = rememberFocus(root, "[data-grid] [tabindex='0']", "[data-hand-ins]");
  dialog.addEventListener("close", () => {
    dialog.remove();
    restoreFocus();
  });
  root.append(dialog);
  return dialog;
}

export const dialogHeader = (dialog: HTMLDialogElement, title: string): HTMLElement =>
  element(
    "header",
    {},
    element("h2", {}, title),
    known(
      "close",
      button("Close", () => dialog.close()),
    ),
  );

/** Asks before something that cannot be undone. Cancel has the focus. */
export function confirm(
  root: HTMLElement,
  { title, text, action }: { title: string; text: string; action: string },
  act: () => void,
  ...offers: HTMLElement[]
): void {
  const dialog = openDialog(root, title, "");
  const cancel = Object.assign(
    button("Cancel", () => dialog.close()),
    { autofocus: true },
  );
  const go = button(action, () => {
    dialog.close();
    act();
  });
  dialog.append(paragraph("", text), toolbar(...offers, go, cancel));
  dialog.showModal();
}

/** Emptying the input lets the same file be chosen again. */
export function onFiles(input: HTMLInputElement, take: (files: [File, ...File[]]) => Promise<void>): void {
  function collect(): void {
    const [first, ...others] = input.files ?? [];
    input.value = "";
    if (first) void take([first, ...others]);
  }
  input.addEventListener("change", collect);
  // Files may have been chosen before this script arrived.
  collect();
}

/** Writing the same text again would have a screen reader repeat it. */
export function say(region: HTMLElement, text: string): void {
  if (region.textContent !== text) region.textContent = text;
}
