import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { exportedDeclarations } from "./support/exports.ts";

const genericTypes = exportedDeclarations.filter(
  ({ node }) => node.typeParameters && !ts.isFunctionLike(node),
);

test.each(["typescript", "typescript-7"])("the *.types.ts files compile under %s", (compiler) => {
  const args = [`node_modules/${compiler}/bin/tsc`, "--project", "tests/tsconfig.types.json"];
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(stdout).toBe("");
  expect(status).toBe(0);
});

/** The parameters that parameters.types.ts tries a wrong argument for, each as its declaration. */
function triedParameters() {
  const path = "tests/parameters.types.ts";
  const { statements } = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const modules = new Map(
    statements
      .filter(ts.isImportDeclaration)
      .map(({ importClause, moduleSpecifier }) => [
        importClause.namedBindings.name.text,
        moduleSpecifier.text,
      ]),
  );
  const refusals = statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => expression)
    .filter((call) => call.expression.getText() === "refused");

  return refusals.flatMap(({ typeArguments: [given, needed] }) => {
    const [prefix, ...name] = given.typeName.getText().split(".");
    const differs = (index) => given.typeArguments[index].getText() !== needed.typeArguments[index].getText();
    const changed = [...given.typeArguments.keys()].filter(differs);
    // Any other difference could be what was refused.
    if (given.typeName.getText() !== needed.typeName.getText() || changed.length !== 1) return [];
    return genericTypes
      .filter((type) => type.from === modules.get(prefix) && type.name === name.join("."))
      .map(({ node }) => node.typeParameters[changed[0]]);
  });
}

test("every parameter of every exported type has a wrong argument refused in parameters.types.ts", () => {
  const tried = new Set(triedParameters());
  const untried = genericTypes.flatMap(({ from, name, node }) =>
    node.typeParameters
      .filter((parameter) => !tried.has(parameter))
      .map((parameter) => `${parameter.name.text} of ${name}, from ${from}`),
  );
  expect(untried).toEqual([]);
});
