// A reader's edit of an example is saved under a fingerprint, so every released one must stay in use.
import { readFileSync } from "node:fs";
import { readChapters } from "../../src/course/read.ts";
import { splitExample } from "../../src/course/stated-output.ts";
import { fingerprint } from "../../site/workbench/fingerprint.ts";
import { codeBlocks, formerFingerprint, isExample } from "../../src/course/code-blocks.ts";

export const articles = (root = "content") => [
  { page: "home", path: `${root}/index.mdx`, text: readFileSync(`${root}/index.mdx`, "utf8") },
  ...readChapters(root).map(({ slug, article }) => ({ page: slug, ...article })),
];

/** Each live example, with the key that `mountExample` saves its edits under. */
export const examplesOf = (articles) =>
  articles.flatMap(({ page, path, text }) =>
    codeBlocks(text)
      .filter(({ language, meta }) => isExample(language, meta))
      .map(({ meta, code, line }) => {
        const was = formerFingerprint(meta);
        const own = fingerprint(splitExample(code).code);
        return { page, place: `${path}:${line}`, was, own, key: was ?? own };
      }),
  );

/** The page is there only to say where to look. An example may move to another. */
export const recordOf = ({ page, key }) => `${page} ${key}`;

export function draftFaults(examples, records) {
  const released = new Map(records.map((record) => record.split(" ").reverse()));
  const byKey = Map.groupBy(examples, ({ key }) => key);
  const unknown = examples.filter(({ key }) => !released.has(key));
  const places = (some) => some.map(({ place }) => place).join(", ");

  const orphaned = [...released].filter(([key]) => !byKey.has(key));
  const orphans = orphaned.map(([key, page]) => {
    const likely = places(unknown.filter((example) => example.page === page));
    return (
      `An example of ${page} has changed or gone, and readers' edits of it would be lost. Open the one that ` +
      `takes its place with \`\`\`ts was=${key}${likely && ` (not yet recorded: ${likely})`}`
    );
  });
  const shared = [...byKey]
    .filter(([, sharers]) => sharers.some(({ own }) => own !== sharers[0].own))
    .map(([key, sharers]) => `${places(sharers)} would share one draft. Only one can be ${key}.`);
  const unrecorded = unknown
    .filter(({ page, was }) => was || !orphaned.some(([, from]) => from === page))
    .map(({ place, was }) =>
      was ? `${place}: no released example was ${was}.` : `${place}: this example is new, so npm run record.`,
    );
  return [...orphans, ...shared, ...unrecorded];
}
