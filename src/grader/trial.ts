/** What lies below this line of an answer is run by Run, and is no part of what is judged. */
export const TRIAL_MARKER = "// ---- Try it here. Check ignores everything below this line. ----";

/** Lenient, so that an indent or a changed dash does not bring a trial into the verdict. */
const marker = /^[ \t]*\/\/ *-+ *Try it here\b/m;

/** The code above the marker, with every offset unchanged. */
export const withoutTrial = (code: string): string => code.slice(0, marker.exec(code)?.index);

/** The code with `trial` at its end, under the marker. A trial is a block, so several can stand together. */
export function withTrial(code: string, trial: string): string {
  const section = code.slice(withoutTrial(code).length);
  if (section.includes(trial)) return code;
  const gap = code.endsWith("\n\n") ? "" : code.endsWith("\n") ? "\n" : "\n\n";
  return `${code}${gap}${section ? "" : `${TRIAL_MARKER}\n`}${trial}\n`;
}
