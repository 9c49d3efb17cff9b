import type { HandedInFor } from "./work-file.ts";

/** Only letters and digits are kept, as every file system and learning platform accepts them. */
function plain(text: string, length: number): string {
  const words = text.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join("-")].slice(0, length).join("").replace(/-$/, "");
}

/** The parts are joined by dots, because platforms put their own in front with underscores. */
export function handInFileName(name: string, assignment?: HandedInFor): string {
  const what = assignment ? [plain(assignment.title, 30) || assignment.due || "assignment"] : [];
  return [plain(name, 50) || "hand-in", ...what, "lawful.json"].join(".");
}
