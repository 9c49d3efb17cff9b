import { element, required } from "../dom.ts";
import type { Editor, EditorOptions } from "./editor.ts";
import type { Listing } from "./listing.ts";

/** A new line starts as far in as the one before it. */
function keepIndent(textarea: HTMLTextAreaElement, event: KeyboardEvent): void {
  const before = textarea.value.slice(0, textarea.selectionStart);
  const [indent = ""] = /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1)) ?? [];
  // execCommand is deprecated, but is still the only way to insert text that the browser can undo.
  if (indent && document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
}

/** A real textarea, with clear text, laid over the listing. */
export function createPlainEditor(
  listing: Listing,
  { code, label, onEdit, onSubmit, onLeave }: EditorOptions,
): Editor {
  const textarea = element("textarea", { value: code, ariaLabel: label, wrap: "off", spellcheck: false });
  for (const name of ["autocapitalize", "autocomplete", "autocorrect"]) textarea.setAttribute(name, "off");

  textarea.addEventListener("input", () => {
    listing.show(textarea.value);
    onEdit(textarea.value);
  });
  // The listing has grown to fit by now, and the two must stay aligned.
  textarea.addEventListener("scroll", () => {
    listing.pre.scrollLeft += textarea.scrollLeft;
    textarea.scrollTo(0, 0);
  });
  textarea.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Escape") onLeave();
    if (event.key !== "Enter") return;
    if (!event.ctrlKey && !event.metaKey) return keepIndent(textarea, event);
    event.preventDefault();
    onSubmit();
  });

  const layers = element("div", { className: "layers" }, ...listing.pre.childNodes, textarea);
  required(layers, "code").ariaHidden = "true";
  listing.pre.removeAttribute("tabindex");
  listing.pre.append(layers);
  listing.show(code);

  return {
    replace(next) {
      textarea.value = next;
      listing.show(next);
    },
    selection: () =>
      document.activeElement === textarea ? [textarea.selectionStart, textarea.selectionEnd] : undefined,
    focus(selection) {
      if (selection) textarea.setSelectionRange(...selection);
      textarea.focus({ preventScroll: true });
    },
    annotate: listing.annotate,
    underline: listing.underline,
    dispose() {
      textarea.remove();
      layers.replaceWith(...layers.childNodes);
    },
  };
}
