// The YAML of a part, a chapter and a task.
import * as v from "valibot";
import { parse } from "yaml";
import { LEVELS, type SourceFile } from "./model.ts";

function fieldMessage({ expected, path }: v.BaseIssue<unknown>): string {
  if (!path) return "It must be a list of fields, such as `title: …`.";
  return expected === "never" ? "There is no such field." : "This field is missing.";
}

const names = v.optional(v.array(v.string()), []);
const ordered = { title: v.string(), order: v.number() };

export const partFields = v.object(ordered, fieldMessage);
// Not strict, because the other fields are Starlight's.
export const chapterFields = v.object({ ...ordered, teaches: names }, fieldMessage);
export const taskFields = v.strictObject(
  { id: v.optional(v.string()), title: v.string(), level: v.picklist(LEVELS), forbidden: names },
  fieldMessage,
);

export function parseYaml<Fields>(
  { path, text }: SourceFile,
  schema: v.GenericSchema<unknown, Fields>,
): Fields {
  try {
    return v.parse(schema, parse(text));
  } catch (error) {
    throw new Error(`${path}: ${v.isValiError(error) ? v.summarize(error.issues) : String(error)}`, {
      cause: error,
    });
  }
}

export function withFrontMatter<Fields>(
  file: SourceFile,
  schema: v.GenericSchema<unknown, Fields>,
): Fields & { readonly body: string } {
  const [whole, text] = /^---\n([^]*?)\n---\n/.exec(file.text) ?? [];
  if (!whole || !text)
    throw new Error(`${file.path}: it must start with front matter between two lines of ---.`);
  return { ...parseYaml({ path: file.path, text }, schema), body: file.text.slice(whole.length) };
}
