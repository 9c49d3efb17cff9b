// `npm run new:chapter -- <part>/<chapter>` and `npm run new:exercise -- <chapter>/<name>`.
import { messageOf } from "../report.ts";
import { newChapter, newExercise } from "../scaffold.ts";

const [kind, ...words] = process.argv.slice(2);
const path = words.join("/");
try {
  const folder = kind === "chapter" ? newChapter(path) : newExercise(path);
  const slug = path.split("/")[kind === "chapter" ? 1 : 0];
  console.log(`Made ${folder}\nWrite it, then run: npm run check:course -- ${slug}`);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
