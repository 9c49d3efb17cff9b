import { type Reader, runReader } from "lawful";
import { gen, type Law, law } from "lawful/laws";

interface Section {
  readonly title: string;
  readonly children: readonly Section[];
}

export interface Answer {
  readonly outline: (section: Section) => Reader<string, readonly string[]>;
}

const title = gen.elements(["Soup", "Bread", "Tea"]);
const section = gen.recursive<Section>(
  title.map((text) => ({ title: text, children: [] })),
  (smaller) => gen.record({ title, children: gen.list(smaller, 2) }),
);

const lines = (
  indent: string,
  { title, children }: Section,
): readonly string[] => [
  indent + title,
  ...children.flatMap((child) => lines(indent + "  ", child)),
];

export default ({ outline }: Answer): readonly Law[] => [
  law({
    name: "Two spaces a level",
    statement:
      "runReader(outline(section), indent) should give each title at its depth",
    inputs: { section, indent: gen.elements(["", " ", "    "]) },
    got: ({ section, indent }) => runReader(outline(section), indent),
    expected: ({ section, indent }) => lines(indent, section),
  }),
];
