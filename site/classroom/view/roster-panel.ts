import { button, element } from "../../dom.ts";
import type { Row } from "../people/register.ts";
import { isMissing } from "../results/sheet.ts";
import type { Roster, RosterChoices } from "../roster/roster.ts";
import { textAt } from "../roster/table.ts";
import type { Desk } from "./desk.ts";
import { known, option, paragraph, toolbar } from "./parts.ts";
import { codePageMenu } from "./reports.ts";

const LINES_SHOWN = 5;
const COLUMNS_SHOWN = 8;

export function rosterReport(desk: Desk): HTMLElement[] {
  const { roster, rows, sitting } = desk.sheet();
  if (!roster) return [];
  const group = (title: string, members: readonly Row[]): HTMLElement[] =>
    members.length === 0
      ? []
      : [paragraph("", element("strong", {}, `${title}: `), members.map(({ label }) => label).join("; "))];
  const missing = rows.filter(isMissing);
  const { length } = roster.people;
  return [
    ...(length > 0
      ? [
          paragraph("", `${length - missing.length} of the ${length} on the roster have handed in.`),
          ...group("Missing", missing),
          ...group(
            "Not on the roster",
            rows.filter(({ person }) => !person),
          ),
        ]
      : []),
    ...roster.doubts.map((doubt) => paragraph("warning", doubt)),
    paragraph("quiet", [`The roster is ${sitting.roster?.fileName}.`, ...roster.notes].join(" ")),
  ];
}

function previewTable({ lines, people, nameColumns }: Roster, headings: readonly string[]): HTMLElement {
  const columns = [...headings.keys()].filter(
    (column) => column < COLUMNS_SHOWN || nameColumns.includes(column),
  );
  const names = new Map(people.map(({ line, name }) => [line, name]));
  // A wrong encoding shows only in the letters outside ASCII.
  const telling = lines.slice(LINES_SHOWN).filter((line) => /\P{ASCII}/u.test(names.get(line) ?? ""));
  const row = (...cells: HTMLElement[]): HTMLElement => element("tr", {}, ...cells);
  const body = [...lines.slice(0, LINES_SHOWN), ...telling.slice(0, LINES_SHOWN)].map((line) =>
    row(
      element("th", { scope: "row" }, names.get(line) ?? "(left out)"),
      ...columns.map((column) => element("td", {}, textAt(line, column).slice(0, 60))),
    ),
  );
  const head = ["Name as read", ...columns.map((column) => headings[column] ?? "")].map((text) =>
    element("th", { scope: "col" }, text),
  );
  const table = element("table", {}, element("thead", {}, row(...head)), element("tbody", {}, ...body));
  return element(
    "div",
    { className: "preview", tabIndex: 0, role: "region", ariaLabel: "The first rows" },
    table,
  );
}

/** The first rows as they were read, and the means to have them read otherwise. */
export function rosterPreview(desk: Desk, onConfirmed: () => void): HTMLElement[] {
  const { roster } = desk.sheet();
  if (!roster) return [];
  const { header, lines, nameColumns, source, people } = roster;
  const choose = (choices: RosterChoices): void =>
    desk.change(({ roster, ...sitting }) => ({
      ...sitting,
      roster: roster && { ...roster, choices: { ...roster.choices, ...choices } },
    }));
  const headings = Array.from(
    { length: Math.max(header.length, lines[0]?.length ?? 0) },
    (_, n) => header[n] || `Column ${n + 1}`,
  );
  const menus = ["Name, or first name", "Last name, if apart"].map((label, n) => {
    const options = headings.map((heading, column) =>
      option(String(column), heading, column === nameColumns[n]),
    );
    return { label, menu: known(label, element("select", {}, option("", "None"), ...options)) };
  });
  for (const { menu } of menus)
    menu.addEventListener("change", () =>
      choose({ nameColumns: menus.flatMap(({ menu }) => (menu.value ? [Number(menu.value)] : [])) }),
    );
  const hasHeader = known("has header", element("input", { type: "checkbox", checked: header.length > 0 }));
  // With one line, a header would leave nobody.
  hasHeader.disabled = header.length === 0 && lines.length === 1;
  hasHeader.addEventListener("change", () => choose({ hasHeader: hasHeader.checked }));
  const accept = button(
    "These names are right",
    () => {
      choose({ isConfirmed: true, codePage: source.guess });
      onConfirmed();
    },
    "primary",
  );
  accept.disabled = people.length === 0;
  return [
    toolbar(
      ...menus.map(({ label, menu }) => element("label", {}, label, menu)),
      ...(source.guess ? [codePageMenu("Encoding", source.guess, (codePage) => choose({ codePage }))] : []),
    ),
    element("label", { className: "tick" }, hasHeader, "The first line has headings"),
    previewTable(roster, headings),
    toolbar(
      ...(roster.doubts.length > 0 ? [accept] : []),
      button("Remove the roster", () => desk.change((sitting) => ({ ...sitting, roster: undefined }))),
    ),
  ];
}
