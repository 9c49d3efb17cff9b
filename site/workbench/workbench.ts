import { withoutTrial, withTrial } from "../../src/grader/trial.ts";
import { applyEdits, type Fix } from "../../src/grader/types/type-problem.ts";
import { button, element, required } from "../dom.ts";
import { type CodeArea, createCodeArea } from "../editor/code-area.ts";
import type { Actions } from "../feedback/verdict.ts";
import { cannotSaveWarning } from "../progress/cannot-save.ts";
import type { Entry } from "../progress/entry.ts";
import type { Slot } from "../progress/store.ts";
import { messageOf } from "../runtime.ts";
import { createChanges } from "./changes.ts";
import { editorChoice } from "./editor-choice.ts";
import { type Examination, examine } from "./examination.ts";
import { createHistoryButtons, type HistoryButtons } from "./history.ts";
import { createLiveTypes } from "./live-types.ts";
import { headline } from "./result.ts";
import { revealWithCode } from "./reveal.ts";

/** One press of Run or Check. */
export interface Attempt {
  readonly code: string;
  readonly signal: AbortSignal;
  readonly result: HTMLElement;
  /** Does nothing if the code has been edited since, because the lines may have moved. */
  readonly annotate: CodeArea["annotate"];
  /** Likewise. */
  readonly underline: CodeArea["underline"];
  /** Whether the code is other than what the page came with. */
  readonly isEdited: boolean;
  readonly examination: Examination;
  readonly actions: Actions;
}

/** Gives a verdict to record, if there is one. */
type Perform = (attempt: Attempt) => Promise<Entry["status"]>;

export interface WorkbenchOptions {
  readonly slot: Slot;
  readonly label: string;
  readonly action: "Run" | "Check";
  readonly perform: Perform;
  /** What a Run button beside Check does. It leaves the status alone. */
  readonly run?: Perform;
  /** The exercise's check, whose signatures the code must meet. */
  readonly check?: string;
  /** The library names that the exercise forbids, which no advice may offer. */
  readonly forbidden?: readonly string[];
  /** The code to start from and reset to, if it is not what the page shows. */
  readonly original?: string;
  /** Whether to show an editor from the start, rather than a listing and an Edit button. */
  readonly startOpen?: boolean;
  /** Stands in for Reset and its kin, where they must cover more than the code. */
  readonly history?: HistoryButtons;
  readonly buttons?: readonly HTMLElement[];
  readonly onStatus?: (status: "new" | "checking" | "failed" | "solved") => void;
}

export interface Workbench {
  readonly code: () => string;
  /** Does what Run or Check does. */
  readonly submit: () => Promise<void>;
}

/** Code that can be edited, saved, reset and run: what examples, exercises, labs and the playground share. */
export function mountWorkbench(root: HTMLElement, options: WorkbenchOptions): Workbench {
  const { slot, label, action, perform, run, check, buttons = [] } = options;
  const result = required(root, "[data-result]");
  const editorFailure = element("div", { className: "failure", role: "alert" });
  const start = button(action, () => void submit(), "primary");
  const runButton = run && button("Run", () => void submit(run));
  const stop = button("Stop", () => running?.abort(), "stop");
  let running: AbortController | undefined;
  /** The press whose result is on show. */
  let latest: { readonly code: string; readonly performer: Perform } | undefined;
  let examination: Examination | undefined;
  let engaged = false;

  const answerIn = (code: string): string => (check === undefined ? code : withoutTrial(code));
  /** Adding or editing a trial does not make it another answer. */
  const isSameAnswer = (a: string, b: string | undefined): boolean =>
    a === b ||
    (b !== undefined &&
      (answerIn(a) !== a || answerIn(b) !== b) &&
      answerIn(a).trimEnd() === answerIn(b).trimEnd());

  const area = createCodeArea(root, {
    label,
    onEdit: (code) => {
      // Before the write, whose echo would otherwise find nothing changed.
      codeChanged();
      save(code);
    },
    onSubmit: () => void submit(),
    onLeave: () => start.focus(),
    onEngage: () => {
      engaged = true;
      liveTypes.refresh();
    },
    onMonacoFailure: (error) => {
      const retry = (): void => {
        editorFailure.replaceChildren();
        area.edit();
      };
      editorFailure.replaceChildren(
        headline("bad", `${messageOf(error)} This plain one works meanwhile.`),
        button("Try again", retry),
      );
    },
  });
  const original = options.original ?? area.original;
  const current = (): Entry => slot.read() ?? { code: original };
  const liveTypes = createLiveTypes(area, examined, applyFix);
  const changes = createChanges((version) => {
    slot.write({ ...current(), ...version });
    start.focus({ preventScroll: true });
  });
  const history = options.history ?? createHistoryButtons(original, current, slot.write);

  function examined(): Examination {
    const code = answerIn(area.code());
    return (examination = examination?.code === code ? examination : examine(code, check, options.forbidden));
  }

  function save(code: string): void {
    const entry = current();
    const kept = isSameAnswer(code, entry.code) ? entry.status : undefined;
    slot.write({ ...entry, code, status: isSameAnswer(code, entry.solvedCode) ? "solved" : kept });
  }

  /** Changes the code for the person, and takes them to the button to press next. */
  function change(code: string, description: string, next: HTMLElement): void {
    const { code: before, status } = current();
    engaged = true;
    if (code !== before)
      changes.add({ before: { code: before, status }, after: code, description, next: next.textContent });
    save(code);
    next.focus({ preventScroll: true });
    // With room for the start of what that button will show.
    revealWithCode(required(root, ".code-area"), changes.element, innerHeight / 5);
  }

  function applyFix({ edits }: Fix, checked: string): void {
    const code = area.code();
    if (!code.startsWith(checked) || !isSameAnswer(code, checked)) return;
    const lines = new Set(edits.map(({ start }) => code.slice(0, start).split("\n").length));
    const list = new Intl.ListFormat("en-GB").format([...lines].sort((a, b) => a - b).map(String));
    const description = `Changed ${lines.size === 1 ? "line" : "lines"} ${list}.`;
    change(applyEdits(code, edits), description, start);
  }

  function tryInput(trial: string): void {
    change(withTrial(area.code(), trial), "The input is at the end of your code.", runButton ?? start);
  }

  function codeChanged(): void {
    const code = area.code();
    area.annotate([]);
    const isCurrent = latest?.performer === run ? code === latest?.code : isSameAnswer(code, latest?.code);
    result.classList.toggle("stale", !isCurrent);
    if (engaged) liveTypes.refresh();
  }

  /** Storage is the one source of truth, so a reload, a second tab and a Reset all come through here. */
  function render(): void {
    const { code, status = "new" } = current();
    if (code !== area.code()) {
      area.replace(code);
      codeChanged();
    }
    history.update();
    changes.update(code);
    if (!running && document.activeElement === stop) start.focus();
    stop.hidden = !running;
    options.onStatus?.(running && latest?.performer === perform ? "checking" : status);
  }

  function record(code: string, status: Entry["status"]): void {
    const entry = current();
    if (!status) return;
    slot.write({
      ...entry,
      ...(isSameAnswer(code, entry.code) && { status }),
      // A check can be made stricter, and then an answer that once passed no longer counts.
      solvedCode:
        status === "solved" ? code : isSameAnswer(code, entry.solvedCode) ? undefined : entry.solvedCode,
    });
  }

  async function submit(performer = perform): Promise<void> {
    running?.abort();
    const own = (running = new AbortController());
    const code = area.code();
    latest = { code, performer };
    const attempt: Attempt = {
      code,
      signal: own.signal,
      result,
      annotate: (notes) => code === area.code() && area.annotate(notes),
      underline: (diagnosis) => code === area.code() && area.underline(diagnosis),
      isEdited: code.trimEnd() !== area.original.trimEnd(),
      examination: examined(),
      actions: { applyFix, tryInput },
    };
    result.classList.remove("stale");
    changes.tried();
    render();
    try {
      record(code, await performer(attempt));
    } catch (error) {
      if (running !== own) return;
      result.querySelector(".headline")?.remove();
      result.prepend(own.signal.aborted ? headline("quiet", "Stopped.") : headline("bad", messageOf(error)));
    }
    running = undefined;
    render();
  }

  const edit = options.startOpen ? [] : [button("Edit", area.edit, "edit")];
  required(root, ".toolbar").append(
    start,
    ...(runButton ? [runButton] : []),
    stop,
    ...edit,
    ...buttons,
    ...history.elements,
    editorChoice(action),
  );
  required(root, ".toolbar").after(changes.element);
  result.before(cannotSaveWarning(slot.isUnsaved), editorFailure, liveTypes.element);
  if (options.startOpen) area.open();
  slot.onChange(render);
  render();
  return { code: area.code, submit: () => submit() };
}
