import { download, required } from "../../dom.ts";
import { feedbackZip } from "../results/feedback.ts";
import { gradebook } from "../results/gradebook.ts";
import { obstacleIn, platformMarks, targetOf } from "../results/platform-marks.ts";
import { figure, fullMarks, hasMark } from "../results/sheet.ts";
import { counted, platformWarningsOn, warningsOn } from "../results/warnings.ts";
import type { Desk } from "./desk.ts";
import { option, paragraph, say } from "./parts.ts";

/** Gives the function that shows the sheet. Nothing can be downloaded until every answer has its verdict. */
export function mountDownloads(desk: Desk, title: () => string): (isReady: boolean) => void {
  const part = <E extends HTMLElement = HTMLElement>(name: string): E =>
    required<E>(desk.root, `[data-${name}]`);
  const [book, marks, pages] = [
    part<HTMLButtonElement>("gradebook"),
    part<HTMLButtonElement>("platform-marks"),
    part<HTMLButtonElement>("feedback-pages"),
  ];
  const [column, maximum] = [part<HTMLSelectElement>("mark-column"), part<HTMLInputElement>("maximum")];
  const outcome = part("downloaded");

  function report(className: string, text: string): void {
    outcome.replaceChildren(paragraph(className, text));
    outcome.scrollIntoView({ block: "nearest" });
  }

  function give(fileName: string, content: BlobPart, type: string, warnings: readonly string[] = []): void {
    download(fileName, content, type);
    const all = [...warningsOn(desk.sheet()), ...warnings];
    if (all.length === 0) report("quiet", `Downloaded ${fileName}.`);
    else report("warning", `Downloaded ${fileName}, but check this before you use it. ${all.join(" ")}`);
    // They are now in the message.
    part("warnings").replaceChildren();
  }

  book.addEventListener("click", () =>
    give("gradebook.csv", gradebook(desk.sheet()), "text/csv;charset=utf-8"),
  );
  pages.addEventListener("click", () =>
    give("feedback.zip", feedbackZip(desk.sheet(), title()), "application/zip"),
  );
  marks.addEventListener("click", () => {
    const sheet = desk.sheet();
    const obstacle = obstacleIn(sheet);
    if (obstacle) {
      report("warning", `Nothing was downloaded. ${obstacle}`);
      return (targetOf(sheet).column ? maximum : column).focus();
    }
    const fileName = (sheet.sitting.roster?.fileName ?? "").replace(
      /(\.\w+)?$/,
      (ending) => `-marked${ending || ".csv"}`,
    );
    give(fileName, platformMarks(sheet), "application/octet-stream", platformWarningsOn(sheet));
  });
  column.addEventListener("change", () =>
    desk.change((sitting) => ({ ...sitting, markColumn: column.value, maximum: undefined })),
  );
  maximum.addEventListener("input", () =>
    desk.change((sitting) => ({
      ...sitting,
      maximum: maximum.valueAsNumber > 0 ? maximum.valueAsNumber : undefined,
    })),
  );

  return (isReady) => {
    const sheet = desk.sheet();
    const layout = sheet.roster?.layout;
    const target = targetOf(sheet);
    book.disabled = marks.disabled = pages.disabled = !isReady;
    marks.hidden = !layout;
    book.classList.toggle("primary", !layout);
    say(marks, `Download marks for ${layout?.platform ?? "the platform"}`);
    const columns = layout?.markColumns ?? [];
    part("mark-column-field").hidden = columns.length < 2;
    column.replaceChildren(
      option("", "Choose…"),
      ...columns.map((it) => option(it.heading, it.heading, it === target.column)),
    );
    part("maximum-field").hidden = !target.column || target.stated !== undefined;
    if (document.activeElement !== maximum) maximum.value = String(sheet.sitting.maximum ?? "");
    const count = sheet.rows.filter((row) => row.person && hasMark(sheet, row)).length;
    part("target").textContent =
      isReady && layout
        ? (obstacleIn(sheet) ??
          `${counted(count, "mark")} will go into “${target.column?.heading}”, with ${counted(Number(figure(fullMarks(sheet))), "point")} scaled to ${target.maximum}.`)
        : "";
    outcome.replaceChildren();
    const warnings = isReady
      ? [...warningsOn(sheet), ...(layout && target.column ? platformWarningsOn(sheet) : [])]
      : [];
    part("warnings").replaceChildren(...warnings.map((warning) => paragraph("warning", warning)));
  };
}
