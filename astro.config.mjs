import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";
import { shikiConfig } from "./site/build/code-blocks.ts";
import { readCourse } from "./src/course/read.ts";
import { hosting } from "./site/build/hosting.ts";
import { lawful } from "./site/build/integration.ts";
import { LAB_NAMES, labs } from "./site/labs/catalogue.ts";

// Nothing about a build is reported to anyone.
process.env.ASTRO_TELEMETRY_DISABLED ??= "1";

const chapters = readCourse().map((part) => ({
  label: part.title,
  items: part.chapters.map(({ slug, exercises }) => ({
    slug,
    attrs: { "data-tally": exercises.map(({ id }) => id).join(" ") },
  })),
}));

export default defineConfig({
  srcDir: "site",
  publicDir: "site/public",
  outDir: "dist/site",
  devToolbar: { enabled: false },
  markdown: { shikiConfig },
  integrations: [
    lawful(),
    starlight({
      title: "Lawful",
      logo: { src: "./site/public/favicon.svg", alt: "" },
      description: "Learn Functor, Monad and the other typeclasses in TypeScript, by running their laws.",
      expressiveCode: false,
      markdown: { processedDirs: ["./content"] },
      customCss: [
        "./site/styles/theme.css",
        "./site/styles/code.css",
        "./site/styles/workbench.css",
        "./site/styles/print.css",
      ],
      components: {
        MarkdownContent: "./site/components/Article.astro",
        Banner: "./site/components/AssignmentBar.astro",
        Hero: "./site/components/NoHero.astro",
        SocialIcons: "./site/components/HaskellSwitch.astro",
      },
      // Operators are words too.
      pagefind: { index: { includeCharacters: "<>=|*$&+?", excludeSelectors: [".workbench"] } },
      sidebar: [
        ...chapters,
        {
          label: "Labs",
          items: LAB_NAMES.map((name) => ({ label: labs[name].title, link: `/labs/${name}/` })),
        },
        {
          label: "Look up",
          items: [
            { label: "Map of the classes", link: "/map/" },
            { label: "Reference", link: "/reference/" },
            { label: "Instances", link: "/reference/instances/" },
            { label: "Haskell to TypeScript", link: "/reference/haskell/" },
          ],
        },
        {
          label: "Your work",
          items: [
            { label: "Playground", link: "/playground/" },
            { label: "Progress", link: "/progress/" },
            { label: "For teachers", link: "/teach/" },
          ],
        },
      ],
    }),
    hosting(),
  ],
});
