import * as v from "valibot";
import { jsonObject } from "../json.ts";
import { codeIn } from "../workbench/share-link.ts";

/** All that can be typed or chosen in a lab. The first field is its main text. */
export type Fields = Readonly<Record<string, string>>;

export const writeFields = (fields: Fields): string => JSON.stringify(fields, null, 2);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const over = (defaults: Fields, given: Readonly<Record<string, unknown>>): Fields => ({
  ...defaults,
  ...Object.fromEntries(
    Object.entries(given).flatMap(([name, value]) => (v.is(v.string(), value) ? [[name, value]] : [])),
  ),
});

/** Reads a draft. Text that is not one becomes the main text, so that it can still be rescued. */
export function readFields(text: string, defaults: Fields): Fields {
  const [main = ""] = Object.keys(defaults);
  return over(defaults, v.parse(v.fallback(jsonObject(), { [main]: text }), parseJson(text)));
}

export const linkText = (lab: string, fields: Fields): string => JSON.stringify({ lab, fields });

/** The fields in a fragment, or `undefined` if it is not a lab's link. A bad link throws an error that says why. */
export function fieldsIn(fragment: string, lab: string, defaults: Fields): Fields | undefined {
  const text = codeIn(fragment, "lab");
  if (text === undefined) return undefined;
  const object = jsonObject("This link does not hold a lab’s fields.");
  const json = v.parse(object, parseJson(text));
  const fields = v.parse(object, json.fields);
  v.parse(v.literal(lab, "This link is for another lab."), json.lab);
  return over(defaults, fields);
}
