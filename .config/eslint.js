import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** For each folder of src/, the other folders, single files of others, and the packages that it may import. */
const layers = {
  core: { folders: [], packages: [] },
  laws: { folders: ["core"], packages: ["fast-check"] },
  combinators: { folders: ["core"], packages: [] },
  parser: { folders: ["core", "combinators"], packages: [] },
  csv: { folders: ["core", "combinators", "parser"], packages: [] },
  markup: { folders: ["core", "combinators", "parser"], packages: ["entities"] },
  options: { folders: ["core", "combinators"], packages: [] },
  effect: { folders: ["core"], packages: [] },
  three: { folders: ["core"], packages: [] },
  // The command is shipped, and the rest of src/course needs packages that an install does not bring.
  cli: {
    folders: ["core", "options"],
    files: ["course/addresses.ts"],
    packages: ["node:", "qrcode-generator", "sirv"],
  },
  grader: { folders: ["core", "laws"], packages: ["acorn", "sucrase", "typescript"] },
  course: { folders: ["grader"], packages: ["node:", "satteri", "typescript", "valibot", "yaml"] },
};

const restrictImports = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const importDirections = Object.entries(layers).map(([layer, { folders, files = [], packages }]) => {
  const barred = [...Object.keys(layers), "site", "content", "scripts", "tests"].filter(
    (other) => other !== layer && !folders.includes(other),
  );
  const message = `src/${layer} may import only: ${[layer, ...folders, ...files, ...packages].join(", ")}.`;
  return restrictImports(
    [`src/${layer}/**`],
    {
      regex: `^(\\.\\./)+(src/)?${files.map((file) => `(?!${file}$)`).join("")}(${barred.join("|")})/`,
      message,
    },
    { regex: `^(?!${["\\.", ...packages].join("|")})`, message },
  );
});

export default defineConfig(
  globalIgnores(["dist", ".astro", ".cache"]),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
    },
  },
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["scripts/**/*.ts", "src/**/*.ts", "site/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  ...importDirections,
  restrictImports(["site/**"], {
    regex: "^(\\.\\./)+(content|scripts|tests)/",
    message: "The site reads the course through src/course, and imports no script or test.",
  }),
  restrictImports(["content/**", "src/course/template/**"], {
    regex: "^(?!lawful(/|$))",
    message: "Content imports only lawful/*. A check may also import a shared.ts.",
  }),
  restrictImports(["content/*/*/exercises/*/check.ts"], {
    regex: "^(?!lawful(/|$)|(\\.\\./){2,3}shared\\.ts$)",
    message: "A check imports only lawful/* and the shared.ts of its chapter or its part.",
  }),
  {
    // A starter names what the learner is about to use, and a wrong answer often ignores an argument.
    files: ["content/**/start.ts", "content/**/wrong/*.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/consistent-type-imports": "off",
    },
  },
);
