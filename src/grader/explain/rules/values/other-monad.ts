import type { Edit } from "../../../types/type-problem.ts";
import { doBlockAt, isBindCall } from "../../do-block.ts";
import { wrap } from "../../edits.ts";
import { libraryValue, type Phrase, runnerOf } from "../../phrase.ts";
import { change, onMismatch } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { layerOf, LIST, sameLayer, tagsOf } from "../../shapes.ts";
import { passedTo } from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

const CONVERSIONS = ["liftEither", "eitherToValidation", "validationToEither"];

/** An action of the base monad that is not lifted, or a computation that is not run. */
export const otherMonad = onMismatch(({ node, needed, got, curedBy }, scene) => {
  const [outer, inner] = [layerOf(scene, needed), layerOf(scene, got)];
  if (!inner || (inner.sort === LIST && !outer) || sameLayer(scene, needed, got)) return undefined;
  const lifts = ["lift", "liftIO", "liftF", "maybeT", "exceptT", "fromList"].flatMap((method) =>
    holdersOf(scene, method, node).map(({ name }) => `${name}.${method}`),
  );
  const candidates: Phrase[] = [
    ...lifts.map((text) => ({ text, imports: [] })),
    ...(outer && tagsOf(scene, got).length > 1
      ? CONVERSIONS.flatMap((name) => libraryValue(scene, name, node) ?? [])
      : []),
  ];
  const editsFor = ({ text, imports }: Phrase): Edit[] => [...wrap(node, `${text}(`, ")"), ...imports];
  const lift = outer && candidates.slice(0, 6).find((candidate) => curedBy(editsFor(candidate)));
  if (lift) {
    const advice = lift.text.includes(".")
      ? "It belongs to another layer. Bring it into this one"
      : "Convert it";
    return { advice: `${advice}: ${code(`${lift.text}(${brief(node)})`)}.`, fix: change(editsFor(lift)) };
  }
  const runner = runnerOf(scene, got, node);
  const forms = runner ? ["", ", undefined as never"] : [];
  const rest = forms.find((text) =>
    curedBy([...wrap(node, `${runner?.text}(`, `${text})`), ...(runner?.imports ?? [])]),
  );
  if (runner && rest !== undefined)
    return {
      advice: `It has not been run yet. Run it: ${code(`${runner.text}(${brief(node)}${rest ? ", …" : ""})`)}.`,
      fix: rest ? undefined : change(editsFor(runner)),
    };

  const block = doBlockAt(node);
  if (!block || !isBindCall(passedTo(node), block)) return undefined;
  const tags = tagsOf(scene, got);
  const cure =
    tags.length > 1
      ? `Test its ${code("tag")} yourself, and run one of this monad's actions in each case`
      : `Make the step from the methods of ${quote(block.dictionary)}`;
  return { advice: `A block can run only the actions of its own monad. ${cure}.` };
});
