import { button, element } from "../../dom.ts";
import type { Row } from "../people/register.ts";
import { figure, overrideOf, subjectOf } from "../results/sheet.ts";
import { withOverride } from "../sitting/sitting.ts";
import type { Desk } from "./desk.ts";
import { paragraph, toolbar } from "./parts.ts";

/** The teacher's own points and comment, for an exercise or for `WHOLE`. What is typed is kept at once. */
export function overrideForm(desk: Desk, row: Row, part: string, worth: number): HTMLElement {
  const { share, comment = "" } = overrideOf(desk.sheet(), row, part) ?? {};
  const points = element("input", {
    type: "number",
    min: "0",
    max: String(worth),
    step: "any",
    disabled: worth === 0,
    value: share === undefined ? "" : figure(share * worth),
  });
  const words = element("textarea", { rows: 2, maxLength: 5_000, value: comment });
  const status = element("p", { role: "status" });

  function keep(): void {
    const isValid = points.validity.valid;
    const share = isValid && points.value !== "" ? points.valueAsNumber / worth : undefined;
    desk.change((sitting) =>
      withOverride(sitting, subjectOf(row), part, { share, comment: words.value.trim() }),
    );
    status.className = isValid ? "quiet" : "bad";
    status.textContent = isValid
      ? "Applied."
      : `The points must be from 0 to ${figure(worth)}, so the mark is not overridden.`;
  }
  const clear = button("Remove override", () => {
    points.value = words.value = "";
    keep();
  });
  const form = element(
    "div",
    { className: "controls override" },
    toolbar(
      element("label", {}, `Override (out of ${figure(worth)})`, points),
      element("label", { className: "wide" }, "Comment for the learner", words),
      clear,
    ),
    paragraph("quiet", "Leave the override empty to keep the mark as graded."),
    status,
  );
  // Each change draws the whole grid, so typing waits for a pause.
  let timer: ReturnType<typeof setTimeout> | undefined;
  function flush(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    keep();
  }
  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(flush, 300);
  });
  form.addEventListener("focusout", flush);
  return form;
}
