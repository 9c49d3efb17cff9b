import type { GenericSchema } from "valibot";
import type { Output } from "../../src/grader/output.ts";
import { inSandbox } from "../sandbox/client.ts";
import { crashReport } from "../workbench/crash.ts";
import { folded, headline, outputRow } from "../workbench/result.ts";
import { type Attempt, mountWorkbench } from "../workbench/workbench.ts";
import { writeFields } from "./fields.ts";
import type { Panel } from "./panel.ts";
import { readReport } from "./report.ts";

const PAUSE_MS = 250;

/** A lab that looks at a learner's code. */
export interface CodeLab<Settings, Report> {
  readonly label: string;
  /** The source of the module that runs beside the code, in the sandbox. */
  readonly probe: string;
  /** What the probe is told. It throws an error that says why if a field cannot be used. */
  readonly settings: () => Settings;
  readonly schema: GenericSchema<Report>;
  readonly render: (report: Report, settings: Settings) => Rendering;
}

export interface Rendering {
  /** What a screen reader announces. */
  readonly summary: readonly HTMLElement[];
  readonly view: readonly HTMLElement[];
}

export function mountCodeLab<Settings, Report>(panel: Panel, lab: CodeLab<Settings, Report>): void {
  const { draft, view, result } = panel;
  /** Code that has just run to its end here. It may run again when the person changes another field. */
  let finished: string | undefined;
  let shown: string | undefined;
  let latest: AbortSignal | undefined;
  let timer: number | undefined;

  async function perform(attempt: Attempt): Promise<undefined> {
    const { code, signal } = attempt;
    clearTimeout(timer);
    latest = signal;
    shown = writeFields(draft.fields());
    result.replaceChildren(headline("quiet", "Running…"));
    view.ariaBusy = "true";
    let rendering: Rendering | undefined;
    try {
      const settings = lab.settings();
      const outputs: Output[] = [];
      const job = { kind: "probe", code, probe: lab.probe, settings } as const;
      const outcome = await inSandbox(job, (output) => outputs.push(output), signal);
      const crash = crashReport(attempt, outcome, outputs);
      finished = crash ? undefined : code;
      rendering = crash
        ? { summary: [crash], view: [] }
        : lab.render(readReport(lab.schema, outcome.report), settings);
      result.replaceChildren(
        ...rendering.summary,
        ...folded("What your code printed", outputs.map(outputRow)),
      );
    } finally {
      // A run that was cut short by a newer one leaves the picture in place, so that typing does not flicker.
      if (signal === latest) {
        view.replaceChildren(...(rendering?.view ?? []));
        view.ariaBusy = "false";
      }
    }
  }

  const workbench = mountWorkbench(panel.workbench, {
    slot: {
      read: () => ({ code: draft.get("code") }),
      write: ({ code }) => draft.set({ code }),
      isUnsaved: draft.isUnsaved,
      onChange: draft.onChange,
    },
    label: lab.label,
    action: "Run",
    perform,
    startOpen: true,
    history: draft.history,
    buttons: [panel.shareButton],
  });

  function runSoon(isAllowed: () => boolean): void {
    if (!isAllowed()) return;
    clearTimeout(timer);
    timer = window.setTimeout(() => isAllowed() && void workbench.submit(), PAUSE_MS);
  }

  draft.onChange(() => {
    if (writeFields(draft.fields()) !== shown) result.classList.add("stale");
    runSoon(panel.isPristine);
  });
  panel.controls.addEventListener("input", () => runSoon(() => draft.get("code") === finished));
  panel.controls.addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
    if (key === "Enter" && (ctrlKey || metaKey || target instanceof HTMLInputElement))
      void workbench.submit();
  });
  if (panel.isPristine()) void workbench.submit();
  else result.append(headline("quiet", "Press Run to see what this code does."));
}
