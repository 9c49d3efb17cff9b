import { required } from "../../dom.ts";
import type { Answer } from "../hand-ins.ts";
import { isEmpty } from "../sitting/sitting.ts";
import type { Desk } from "./desk.ts";
import { mountDownloads } from "./downloads.ts";
import { createGrid, type Grid } from "./grid.ts";
import { rememberFocus } from "./parts.ts";
import { unplacedReport } from "./person-picker.ts";
import { mountPoints } from "./points-panel.ts";
import { assignmentOffer, faultReport, fileReport, flagReport, zipEncodingReport } from "./reports.ts";
import { rosterPreview, rosterReport } from "./roster-panel.ts";

export interface View {
  /** Draws the desk's sheet, keeping the focus and the grid's scroll. */
  readonly showSheet: (isReading: boolean) => void;
  readonly showMark: (answer: Answer) => void;
  /** Adds what can be known only when every answer has its verdict. */
  readonly showGraded: () => void;
}

/** A teacher may fill in several menus before pressing the first Place. */
function keepingPicks(parent: HTMLElement, content: readonly HTMLElement[]): void {
  const menus = (): HTMLSelectElement[] => [...parent.querySelectorAll("select")];
  const picks = new Map(menus().map(({ dataset, value }) => [dataset.focus, value]));
  parent.replaceChildren(...content);
  for (const menu of menus()) menu.value = picks.get(menu.dataset.focus) ?? "";
}

export function mountView(desk: Desk, title: () => string): View {
  const { root } = desk;
  const part = (name: string): HTMLElement => required(root, `[data-${name}]`);
  const preview = required<HTMLDetailsElement>(root, "[data-roster-details]");
  const showDownloads = mountDownloads(desk, title);
  const showPoints = mountPoints(desk);
  let grid: Grid | undefined;
  let unplacedBasis: readonly unknown[] = [];

  function closePreview(): void {
    preview.open = false;
    required(preview, "summary").focus();
  }

  return {
    showSheet(isReading) {
      const { sitting, roster, rows } = desk.sheet();
      const restoreFocus = rememberFocus(
        root,
        "[data-unplaced] select",
        "[data-grid] [tabindex='0']",
        "[data-hand-ins]",
      );
      const hasWork = rows.some(({ attempts }) => attempts.length > 0);
      const scroll = { left: grid?.element.scrollLeft ?? 0, top: grid?.element.scrollTop ?? 0 };
      grid = hasWork ? createGrid(desk) : undefined;
      part("results").hidden = sitting.handIns.length === 0 && !isReading;
      part("with-work").hidden = !hasWork;
      part("save-sitting").hidden = isEmpty(sitting);
      part("grid").replaceChildren(...(grid ? [grid.element] : []));
      const report = rosterReport(desk);
      // Drawing the same again would have a screen reader repeat it.
      if (report.map(({ textContent }) => textContent).join("") !== part("roster-report").textContent)
        part("roster-report").replaceChildren(...report);
      part("roster-preview").replaceChildren(...rosterPreview(desk, closePreview));
      preview.hidden = !roster;
      if (roster?.doubts.length) preview.open = true;
      // Its menus are slow to draw for a large class, and points and overrides do not touch them.
      const basis = [sitting.handIns, sitting.placed, sitting.zipCodePage, roster, desk.setting().speller];
      if (basis.some((it, n) => it !== unplacedBasis[n]))
        keepingPicks(part("unplaced"), unplacedReport(desk));
      unplacedBasis = basis;
      part("hints").replaceChildren(...assignmentOffer(desk), ...zipEncodingReport(desk));
      part("files").replaceChildren(...fileReport(desk));
      part("flags").replaceChildren();
      part("faults").replaceChildren();
      showPoints();
      showDownloads(false);
      if (scroll.left + scroll.top > 0) grid?.element.scrollTo(scroll);
      restoreFocus();
    },
    showMark: (answer) => grid?.update(answer),
    showGraded() {
      const sheet = desk.sheet();
      if (!sheet.rows.some(({ handIn }) => handIn)) return;
      for (const answer of desk.flags().keys()) grid?.update(answer);
      part("flags").replaceChildren(...flagReport(desk));
      part("faults").replaceChildren(...faultReport(sheet));
      showDownloads(true);
    },
  };
}
