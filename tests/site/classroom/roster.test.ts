import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readRoster } from "../../../site/classroom/roster/roster.ts";
import { SAMPLES } from "./support.ts";

const read = (data, choices, names) => readRoster(new Uint8Array(Buffer.from(data)), choices, names);
const namesIn = ({ people }) => people.map(({ name }) => name);
const sample = (name) => readFileSync(`${SAMPLES}/rosters/${name}.csv`);

test.each([
  ["canvas", "Canvas", ["Okoro, Ada"]],
  ["canvas-semicolon", "Canvas", ["Okoro, Ada"]],
  ["canvas-split", "Canvas", ["Ada Okoro"]],
  ["classroom", undefined, ["Ada Okoro"]],
  ["headed-last-first", undefined, ["Okoro, Ada", "Diaz, Robert"]],
  ["moodle-de", undefined, ["Ada Okoro"]],
  ["moodle-de-worksheet", "Moodle", ["Ada Okoro"]],
  ["moodle-es", undefined, ["Ada Okoro"]],
  ["moodle-participants", undefined, ["Ada Okoro"]],
])("the sample %s is read without a question", (name, platform, names) => {
  const roster = read(sample(name));
  expect([roster.layout?.platform, namesIn(roster), roster.doubts]).toEqual([platform, names, []]);
});

test.each([
  ["cp1250", "windows-1250", "Łukasz Wałęsa"],
  ["cp1251", "windows-1251", "Иван Петров"],
  ["gbk", "gbk", "王小明"],
])("the sample %s asks about its encoding", (file, codePage, name) => {
  expect(read(sample(file)).doubts[0]).toContain("encoded");
  expect(namesIn(read(sample(file), {}, [name]))).toEqual([name]);
  const settled = read(sample(file), { codePage, isConfirmed: true });
  expect([namesIn(settled), settled.doubts]).toEqual([[name], []]);
});

test.each([
  ["a title and empty rows", "Students;\r\n\r\nID;NAME\r\n1; Ada Okoro \r\n;\r\n"],
  ["UTF-16 with no mark", Buffer.from("Name\tID\r\nAda Okoro\t1\r\n", "utf16le")],
  ["a sep= line", "sep=;\nNom;Prénom\nOkoro;Ada\n"],
  ["a name beside a surname", "Surname,Name\rOkoro,Ada\r"],
  ["Portuguese", "Nome,Sobrenome,Endereço de email\nAda,Okoro,a@example.org\n"],
  ["a Markdown fence", "```csv\nName,ID\nAda Okoro,1\n```\n"],
  ["a sum beside no name", "ID,Name\n1,Ada Okoro\nTotal,\n"],
  ["a sum and repeated headings", "Name,Mark\nAda Okoro,1\nName,Mark\nTotal,1\n"],
])("a list is read with %s", (_what, data) => {
  expect([namesIn(read(data)), read(data).doubts]).toEqual([["Ada Okoro"], []]);
});

test.each([
  ["Identifiant,Nom complet,Statut,Note,Note maximale,Feedback par commentaires", "Participant7"],
  [
    "Identificador,Nombre completo,Estado,Calificación,Calificación máxima,Comentarios de retroalimentación",
    "Participante 7",
  ],
  ["Identificador,Nome completo,Status,Nota,Nota máxima,Comentários de feedback", "Participante7"],
  ["ID,Vollständiger Name,Status,Bewertung,Bestwertung,Feedback als Kommentar", "Teilnehmer/in7"],
])("Moodle’s worksheet is read with the headings %s", (header, id) => {
  const { people, layout, doubts } = read(`${header}\n${id},Ada Okoro,,,"20,00",\n`);
  expect({ people, layout, doubts }).toMatchObject({
    people: [{ id: "7", name: "Ada Okoro" }],
    layout: { markColumns: [{ column: 3, maximum: "20,00" }], feedbackColumn: 5 },
    doubts: [],
  });
});

test("Moodle’s worksheet in an unlisted language is known by its shape, and its names are asked for", () => {
  const data =
    'Azonosító,Teljes név,Állapot,Pont,Max,Módosítható,Módosítás (pont)\nRésztvevő 7,Ada Okoro,,,"20,00",Igen,-\n';
  expect(read(data)).toMatchObject({
    people: [{ id: "7" }],
    layout: { markColumns: [{ column: 3 }] },
    doubts: [expect.stringContaining("Pick the columns")],
  });
  expect(namesIn(read(data, { nameColumns: [1] }))).toEqual(["Ada Okoro"]);
});

test.each([
  ["no heading", sample("bare-last-first"), ["Okoro, Ada", "Diaz, Robert"], "first line"],
  ["unknown headings", "ID,Who\n1,Ada Okoro\n", [], "Pick the columns"],
  ["an empty column", "Name,Vorname\n,Ada\n", ["Ada"], "“Name” has no names"],
  ["half a name", "First name,Group\nAda,1\n", ["Ada"], "unsure"],
  ["two columns that might do", "Name,Student\nWeek 3,Ada Okoro\n", ["Week 3"], "unsure"],
  ["numbers for names", "Student,Mark\n1234,1\n", ["1234"], "does not look like a name"],
  ["a comma that is not quoted", "Name,ID\nOkoro, Ada,1\n", ["Okoro"], "more cells"],
  ["a row with no name", "Name,ID\nAda Okoro,1\n,2\n", ["Ada Okoro"], "left out: 1"],
  ["letters lost in saving", "Name\n?ukasz Wa??sa\n", ["?ukasz Wa??sa"], "does not look like a name"],
])("a roster with %s is never read in silence", (_what, data, names, doubt) => {
  expect([namesIn(read(data)), read(data).doubts]).toEqual([names, [expect.stringContaining(doubt)]]);
});

test("the teacher’s choice of header and columns is used", () => {
  const choices = { hasHeader: true, nameColumns: [1, 0] };
  expect(namesIn(read("Sukunimi;Etunimi\nOkoro;Ada\n", choices))).toEqual(["Ada Okoro"]);
});

test.each([
  ["Name\n", "no names"],
  ["", "no names"],
  ['Name,ID\n"Ada Okoro,1\n', "quote on line 2"],
  ["PK\x03\x04", "workbook"],
  ["%PDF-1.7", "not text"],
])("%j is refused", (data, reason) => expect(() => read(data)).toThrow(reason));
