import { required } from "../dom.ts";
import { messageOf } from "../runtime.ts";
import { legiblePath } from "./files/paths.ts";
import { readHandIns } from "./hand-ins.ts";
import { judgeAgain } from "./judge.ts";
import { createMarks, type Task } from "./marks.ts";
import type { Setting } from "./people/register.ts";
import { createSpeller, needsTransliteration } from "./people/spelling.ts";
import { createQueue } from "./queue.ts";
import { type Flags, flagsIn } from "./results/flags.ts";
import { type Sheet, sheetOf } from "./results/sheet.ts";
import { counted } from "./results/warnings.ts";
import { checkRosterSize, readRoster, type Roster } from "./roster/roster.ts";
import { emptySitting, isEmpty, type Sitting, withBatch } from "./sitting/sitting.ts";
import { createSittingStore } from "./sitting/store.ts";
import type { Desk } from "./view/desk.ts";
import { say } from "./view/parts.ts";
import { mountSittingPanel } from "./view/sitting-panel.ts";
import { mountView } from "./view/view.ts";

export interface Grading {
  readonly addHandIns: Desk["addHandIns"];
  readonly setRoster: (file: File) => Promise<void>;
  /** Call it when the assignment has changed. */
  readonly refresh: () => void;
}

/** The assigning half of the page, as grading sees it. */
export interface Assigning {
  readonly read: () => { chosen: readonly string[]; title: string; due: string; fragment: string };
  readonly open: (fragment: string) => void;
}

const rosterIn = ({ roster, handIns }: Sitting): Roster | undefined =>
  roster &&
  readRoster(
    roster.bytes,
    roster.choices,
    handIns.map(({ name }) => name),
  );

/** The grading half of the teachers' page. */
export function mountGrading(root: HTMLElement, allTasks: readonly Task[], assigning: Assigning): Grading {
  const part = (name: string): HTMLElement => required(root, `[data-${name}]`);
  const bar = required<HTMLProgressElement>(root, "progress");
  const known = new Set(allTasks.map(({ id }) => id));
  const store = createSittingStore();
  const marks = createMarks(store.remembering(judgeAgain));

  let sitting = emptySitting;
  let kept = sitting;
  let roster: Roster | undefined;
  let speller = createSpeller();
  let hasTransliteration = false;
  let setting: Setting;
  let sheet: Sheet;
  let flags: Flags = new Map();
  let jobs = Promise.resolve();
  let jobCount = 0;

  const desk: Desk = {
    root,
    sheet: () => sheet,
    setting: () => setting,
    flags: () => flags,
    openAssignment: assigning.open,
    change(edit) {
      adopt(edit(sitting));
      refresh();
      if (lacksTransliteration()) void inTurn(() => Promise.resolve());
    },
    addHandIns: (files, row) =>
      inTurn(async () => {
        const batch = await readHandIns(await files);
        const before = sitting.handIns.length;
        adopt(withBatch(sitting, batch, row));
        const repeats = batch.handIns.length - (sitting.handIns.length - before);
        const repeated =
          repeats > 0 ? `Left out ${counted(repeats, "duplicate")} of what is already here.` : "";
        say(part("intake"), batch.handIns.length === 0 ? "No hand-in was found in that." : repeated);
      }),
  };
  const view = mountView(desk, () => assigning.read().title);
  const queue = createQueue(
    marks,
    (answer) => {
      view.showMark(answer);
      showProgress();
    },
    (error) => {
      say(part("grading-status"), `Grading is paused. ${messageOf(error)}`);
      part("retry").hidden = false;
    },
  );

  /** Throws, and changes nothing, if its roster cannot be read. */
  function adopt(next: Sitting): void {
    if (next.roster !== sitting.roster || next.handIns !== sitting.handIns) roster = rosterIn(next);
    sitting = next;
  }

  const lacksTransliteration = (): boolean =>
    !hasTransliteration &&
    needsTransliteration([
      ...(roster?.people ?? []).map(({ name }) => name),
      ...sitting.handIns.flatMap(({ name, path }) => [name, legiblePath(path)]),
    ]);

  async function loadTransliteration(): Promise<void> {
    try {
      speller = createSpeller((await import("any-ascii")).default);
      hasTransliteration = true;
    } catch {
      say(
        part("intake"),
        "The tables for matching names in other alphabets could not be loaded, so you may have more files to place. Reload to try again.",
      );
    }
  }

  /** Work that takes time goes one job after another, and nothing is downloaded meanwhile. */
  function inTurn(job: () => Promise<void>): Promise<void> {
    jobCount++;
    refresh();
    const done = jobs.then(job).finally(async () => {
      if (lacksTransliteration()) await loadTransliteration();
      jobCount--;
      refresh();
    });
    jobs = done.catch(() => undefined);
    return done;
  }

  function refresh(): void {
    const { chosen, due, fragment } = assigning.read();
    if (!isEmpty(sitting) && sitting.assignment !== fragment) sitting = { ...sitting, assignment: fragment };
    setting = { roster, speller, known, chosen, due };
    sheet = sheetOf(sitting, setting, allTasks, marks.of);
    flags = new Map();
    view.showSheet(jobCount > 0 && isRestored);
    queue.take(sheet);
    showProgress();
    if (sitting === kept) return;
    kept = sitting;
    void store.save(sitting).then((keeping) => panel.showKeeping(isEmpty(sitting) ? undefined : keeping));
  }

  function showProgress(): void {
    const { waiting, all } = queue.progress();
    const isDone = jobCount === 0 && waiting === 0;
    const handIns = counted(sheet.rows.filter(({ handIn }) => handIn).length, "hand-in");
    const scope = setting.chosen.length > 0 ? "the chosen exercises" : "everything handed in";
    const state = isDone ? `Graded ${handIns} on ${scope}.` : `Grading ${handIns} on ${scope}…`;
    say(part("grading-status"), jobCount > 0 ? "Reading the files…" : state);
    bar.max = Math.max(all, 1);
    bar.value = jobCount > 0 ? 0 : bar.max - waiting;
    part("retry").hidden = true;
    if (!isDone) return;
    flags = flagsIn(sheet);
    view.showGraded();
  }

  const setRoster = (file: File): Promise<void> =>
    inTurn(async () => {
      try {
        checkRosterSize(file.size);
        const added = { fileName: file.name, bytes: new Uint8Array(await file.arrayBuffer()), choices: {} };
        adopt({ ...sitting, roster: added, markColumn: undefined, maximum: undefined });
        say(part("roster-fault"), "");
      } catch (error) {
        const earlier = sitting.roster ? ` ${sitting.roster.fileName} is still in use.` : "";
        say(part("roster-fault"), `${file.name} was not read as a roster. ${messageOf(error)}${earlier}`);
      }
    });

  async function restart(next: Sitting): Promise<boolean> {
    let isErased = false;
    await inTurn(async () => {
      adopt(next);
      // Before the erasing, so that nothing more is judged and kept.
      kept = sitting;
      refresh();
      isErased = await store.erase();
      kept = emptySitting;
      for (const name of ["intake", "roster-fault"]) say(part(name), "");
      panel.showKeeping(undefined);
    });
    return isErased;
  }

  const panel = mountSittingPanel(desk, {
    open: (opened) =>
      inTurn(async () => {
        adopt(opened);
        assigning.open(opened.assignment);
      }),
    startAgain: async (next) => void (await restart(next)),
    erase: () => restart(emptySitting),
  });

  let isRestored = false;
  void inTurn(async () => {
    try {
      const stored = await store.load();
      if (!stored || isEmpty(stored)) return;
      adopt(stored);
      kept = stored;
      // A link that the teacher has just opened comes before the one that was kept.
      if (stored.assignment && !assigning.read().fragment) assigning.open(stored.assignment);
      panel.showKeeping("kept");
      if (stored.handIns.length > 0)
        say(part("intake"), "Your last sitting is back. For another assignment, press “Start again” first.");
    } catch (error) {
      panel.tell(
        `The sitting kept in this browser was not opened, and stays until you erase it. ${messageOf(error)}`,
        "warning",
      );
    } finally {
      isRestored = true;
    }
  });

  part("retry").addEventListener("click", refresh);
  return { addHandIns: desk.addHandIns, setRoster, refresh };
}
