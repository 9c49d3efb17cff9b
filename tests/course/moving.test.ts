import { appendFileSync, cpSync, renameSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { forwardingAddress } from "../../src/course/addresses.ts";
import { exerciseFaults } from "../../src/course/faults.ts";
import { readChapters } from "../../src/course/read.ts";
import { newChapter, newExercise } from "../../src/course/scaffold.ts";
import { change, copyOfCore } from "./support.ts";

const ID = "functor/maybe";
const TAG = `<Exercise id="${ID}" />`;

let root;
beforeEach(() => void (root = copyOfCore("functor", "applicative")));

const at = (path) => `${root}/core/${path}`;
const giveId = (folder, id) => change(at(`${folder}/task.md`), "---\n", `---\nid: ${id}\n`);
const homeOf = (id) => readChapters(root).find(({ exercises }) => exercises.some((other) => other.id === id));

function move(from, to) {
  renameSync(at(from), at(to));
  change(at(`${from.split("/")[0]}/index.mdx`), TAG, "");
  appendFileSync(at(`${to.split("/")[0]}/index.mdx`), `\n${TAG}\n`);
}

/** Applicative has a `maybe` of its own, so the folder needs another name. */
function moveToApplicative() {
  giveId("functor/exercises/maybe", ID);
  move("functor/exercises/maybe", "applicative/exercises/fmap");
}

function forwarded(slug, anchor) {
  const chapters = readChapters(root).map(({ slug, exercises }) => ({
    slug,
    url: `/cs101/${slug}/`,
    exercises: exercises.map(({ id }) => id),
  }));
  return forwardingAddress({ chapters }, slug, anchor);
}

test("a moved exercise keeps its id, is sound, and takes no other's anchor", async () => {
  const ids = () => readChapters(root).flatMap(({ exercises }) => exercises.map(({ id }) => id));
  const before = ids();
  moveToApplicative();

  expect(ids().sort()).toEqual(before.sort());
  const { slug, exercises } = homeOf(ID);
  expect(slug).toBe("applicative");
  expect(Object.fromEntries(exercises.map(({ id, anchor }) => [id, anchor]))).toMatchObject({
    "applicative/maybe": "exercise-maybe",
    [ID]: "exercise-functor--maybe",
  });
  expect(await exerciseFaults(exercises.at(-1))).toEqual([]);
});

test("every address that it has had leads to its place, and no other address leads anywhere", () => {
  expect(forwarded("functor", "exercise-maybe")).toBeUndefined();

  moveToApplicative();
  for (const anchor of ["exercise-maybe", "exercise-maybe-title"])
    expect(forwarded("functor", anchor)).toBe("/cs101/applicative/#exercise-functor--maybe");
  expect(forwarded("applicative", "exercise-maybe")).toBeUndefined();
  expect(forwarded("functor", "exercise-unknown")).toBeUndefined();

  newChapter("core/zippers", root);
  move("applicative/exercises/fmap", "zippers/exercises/maybe");
  expect(forwarded("functor", "exercise-maybe")).toBe("/cs101/zippers/#exercise-functor--maybe");
  expect(forwarded("applicative", "exercise-functor--maybe")).toBe("/cs101/zippers/#exercise-functor--maybe");

  move("zippers/exercises/maybe", "functor/exercises/maybe");
  expect(forwarded("zippers", "exercise-functor--maybe")).toBe("/cs101/functor/#exercise-maybe");
});

test("a move that forgets the id is told what to write", () => {
  move("functor/exercises/maybe", "applicative/exercises/fmap");
  expect(() => readChapters(root)).toThrow(
    /applicative\/index\.mdx: .* needs "id: functor\/maybe" in its task\.md/,
  );
});

test("the id of an exercise that has left cannot be used again", () => {
  moveToApplicative();
  expect(() => newExercise(ID, root)).toThrow(/belongs to .*applicative\/exercises\/fmap/);
  cpSync("src/course/template", at("functor/exercises/maybe"), { recursive: true });
  appendFileSync(at("functor/index.mdx"), TAG);
  expect(() => readChapters(root)).toThrow(
    /exercises\/fmap: .*exercises\/maybe has the same id, "functor\/maybe"/,
  );
});

test("two exercises of one chapter cannot share an id", () => {
  giveId("functor/exercises/tree", ID);
  expect(() => readChapters(root)).toThrow(/exercises\/tree: .*exercises\/maybe has the same id/);
});

test.each(["maybe", "functor/", "Functor/maybe", "functor/a/b", "functor/a--b", "functor/a b"])(
  "the id %s is refused",
  (id) => {
    giveId("functor/exercises/maybe", id);
    expect(() => readChapters(root)).toThrow(`maybe/task.md: the id "${id}" must be <chapter>/<name>`);
  },
);

test("an id must name a chapter, or its first address would lead nowhere", () => {
  moveToApplicative();
  renameSync(at("functor"), `${root}/core/.gone`);
  expect(() => readChapters(root)).toThrow('fmap/task.md: the id "functor/maybe" names no chapter');
});
