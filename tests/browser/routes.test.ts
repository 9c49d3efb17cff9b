import { expect, inject, test } from "vitest";
import { changes, NO_CHANGES } from "../released/surface.ts";

test("the built site's routes are those that are recorded", () => {
  expect(changes("routes", inject("folders").root)).toEqual(NO_CHANGES);
});
