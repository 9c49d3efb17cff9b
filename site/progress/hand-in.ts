import { download, required } from "../dom.ts";
import { handInFileName } from "./file-name.ts";
import { isSomeHelp } from "./opened.ts";
import { allWork, onNameChange, readName, writeName } from "./store.ts";
import { type HandedInFor, writeWorkFile } from "./work-file.ts";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Brings HandIn.astro to life. The file has the exercises of `assignment`, or else all, and no drafts. */
export function mountHandIn(root: HTMLElement, assignment?: HandedInFor): void {
  const wanted = <A>(all: Iterable<[string, A]>): Map<string, A> =>
    new Map([...all].filter(([id]) => assignment?.exercises.includes(id) ?? true));
  const form = required<HTMLFormElement>(root, "[data-hand-in]");
  const input = required<HTMLInputElement>(form, "input");
  const status = required(form, "[role=status]");

  function showName(): void {
    if (input.value !== readName()) input.value = readName();
    status.textContent = "";
  }
  input.addEventListener("input", () => writeName(input.value));
  onNameChange(showName);
  showName();

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const name = input.value.trim();
    status.className = name ? "" : "bad";
    if (!name) {
      status.textContent = "Write your name first, so that your teacher knows whose work this is.";
      return input.focus();
    }
    const work = allWork();
    const [answers, opened] = [wanted(work.answers), wanted(work.opened ?? [])];
    const handedInAt = new Date().toISOString();
    const fileName = handInFileName(name, assignment);
    const text = writeWorkFile({ name, handedInAt, assignment, answers, drafts: new Map(), opened });
    download(fileName, text, "application/json");
    const helped = [...opened.values()].filter(isSomeHelp).length;
    status.textContent = [
      `Downloaded ${fileName}, with ${counted(answers.size, "answer")}.`,
      helped === 0
        ? "It says that you opened no hint or solution before solving."
        : `It says that you opened hints or the solution for ${counted(helped, "exercise")} before solving.`,
      "Nothing has been sent: give this file to your teacher.",
    ].join(" ");
  });
}
