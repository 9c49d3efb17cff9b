import * as v from "valibot";

type JsonObject = Readonly<Record<string, unknown>>;

/**
 * An object, as it is. valibot's own schemas for one would take an array too, and would drop keys such as
 * `constructor`, which in saved work are only names.
 */
export const jsonObject = (message?: string): v.GenericSchema<unknown, JsonObject> =>
  v.custom<JsonObject>(
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
    message,
  );
