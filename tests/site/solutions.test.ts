import { expect, test } from "vitest";
import { includesSolutions } from "../../site/build/solutions.ts";

test("a build that means to leave the solutions out never has them", () => {
  expect(includesSolutions(["build", "--base", "/solutions/"], {})).toBe(true);
  expect(includesSolutions(["build", "--no-solutions"], {})).toBe(false);
  expect(includesSolutions(["build"], { npm_config_solutions: "" })).toBe(false);
  expect(() => includesSolutions(["build", "--no-solution"], {})).toThrow("give --no-solutions");
});
