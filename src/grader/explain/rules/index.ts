// The first rule that has something to say wins, so each list goes from the particular to the general.
import type { Rule, Scan } from "../rule.ts";
import { confusable } from "./calls/confusable.ts";
import { curriedAtOnce } from "./calls/curried-at-once.ts";
import { curriedCallback } from "./calls/curried-callback.ts";
import { listOrArguments } from "./calls/list-or-arguments.ts";
import { misplacedBracket } from "./calls/misplaced-bracket.ts";
import { missingDictionary } from "./calls/missing-dictionary.ts";
import { needlessDictionary } from "./calls/needless-dictionary.ts";
import { needlessNew } from "./calls/needless-new.ts";
import { needlessSpread } from "./calls/needless-spread.ts";
import { notAFunction } from "./calls/not-a-function.ts";
import { oneAtATime } from "./calls/one-at-a-time.ts";
import { pairAsTwoParameters } from "./calls/pair-as-two-parameters.ts";
import { runInWrongOrder } from "./calls/run-in-wrong-order.ts";
import { swappedArguments } from "./calls/swapped-arguments.ts";
import { swappedDictionaries } from "./calls/swapped-dictionaries.ts";
import { swappedFunctions } from "./calls/swapped-functions.ts";
import { swappedParameters } from "./calls/swapped-parameters.ts";
import { wrongCount } from "./calls/wrong-count.ts";
import { wrongDictionary } from "./calls/wrong-dictionary.ts";
import { notExported } from "./exports/not-exported.ts";
import { tooLoose } from "./exports/too-loose.ts";
import { wrongSignature } from "./exports/wrong-signature.ts";
import { dictionaryNotCalled } from "./members/dictionary-not-called.ts";
import { eitherCase } from "./members/either-case.ts";
import { functionAsMethod } from "./members/function-as-method.ts";
import { memberOfContents } from "./members/member-of-contents.ts";
import { methodOnValue } from "./members/method-on-value.ts";
import { misspeltMember } from "./members/misspelt-member.ts";
import { noSuchMember } from "./members/no-such-member.ts";
import { notNarrowed } from "./members/not-narrowed.ts";
import { otherClass } from "./members/other-class.ts";
import { readonlyChanged } from "./members/readonly-changed.ts";
import { wrongCase } from "./members/wrong-case.ts";
import { badImport } from "./names/bad-import.ts";
import { classAsValue } from "./names/class-as-value.ts";
import { constantChanged } from "./names/constant-changed.ts";
import { constructorAsType } from "./names/constructor-as-type.ts";
import { declaredTwice } from "./names/declared-twice.ts";
import { methodWithoutDictionary } from "./names/method-without-dictionary.ts";
import { missingArrow } from "./names/missing-arrow.ts";
import { misspeltName } from "./names/misspelt-name.ts";
import { moduleNotImported } from "./names/module-not-imported.ts";
import { notImported } from "./names/not-imported.ts";
import { outOfScope } from "./names/out-of-scope.ts";
import { undeclaredTypeVariable } from "./names/undeclared-type-variable.ts";
import { unknownName } from "./names/unknown-name.ts";
import { usedTooSoon } from "./names/used-too-soon.ts";
import { wrongHolder } from "./names/wrong-holder.ts";
import { actionAsResult } from "./sight/action-as-result.ts";
import { actionDropped } from "./sight/action-dropped.ts";
import { alwaysTrue } from "./sight/always-true.ts";
import { assignmentInObject } from "./sight/assignment-in-object.ts";
import { assignmentInTest } from "./sight/assignment-in-test.ts";
import { badYield } from "./sight/bad-yield.ts";
import { bindOfFunction } from "./sight/bind-of-function.ts";
import { blockNotGenerator } from "./sight/block-not-generator.ts";
import { bodyBetween } from "./sight/body-between.ts";
import { changedOnReplay } from "./sight/changed-on-replay.ts";
import { comparedByIdentity } from "./sight/compared-by-identity.ts";
import { emptyCountsAsFalse } from "./sight/empty-counts-as-false.ts";
import { functionNotReturned } from "./sight/function-not-returned.ts";
import { inForItems } from "./sight/in-for-items.ts";
import { listAsText } from "./sight/list-as-text.ts";
import { listsWithoutComma } from "./sight/lists-without-comma.ts";
import { loopOverKeys } from "./sight/loop-over-keys.ts";
import { loopSidesSwapped } from "./sight/loop-sides-swapped.ts";
import { methodNotCalled } from "./sight/method-not-called.ts";
import { neverUsed } from "./sight/never-used.ts";
import { objectAsText } from "./sight/object-as-text.ts";
import { operatorOnAnyType } from "./sight/operator-on-any-type.ts";
import { plainTemplate } from "./sight/plain-template.ts";
import { resultDropped } from "./sight/result-dropped.ts";
import { resultNotReturned } from "./sight/result-not-returned.ts";
import { returnInForEach } from "./sight/return-in-for-each.ts";
import { sortedAsText } from "./sight/sorted-as-text.ts";
import { spreadCollection } from "./sight/spread-collection.ts";
import { surprisingDefault } from "./sight/surprising-default.ts";
import { tryRoundAction } from "./sight/try-round-action.ts";
import { yieldInCallback } from "./sight/yield-in-callback.ts";
import { choiceWithoutElse } from "./syntax/choice-without-else.ts";
import { dottedKey } from "./syntax/dotted-key.ts";
import { generatorArrow } from "./syntax/generator-arrow.ts";
import { objectWithoutBrackets } from "./syntax/object-without-brackets.ts";
import { oneToken } from "./syntax/one-token.ts";
import { otherLanguage } from "./syntax/other-language.ts";
import { parametersWithoutBrackets } from "./syntax/parameters-without-brackets.ts";
import { reservedWord } from "./syntax/reserved-word.ts";
import { statementAsValue } from "./syntax/statement-as-value.ts";
import { unbalanced } from "./syntax/unbalanced.ts";
import { unfinished } from "./syntax/unfinished.ts";
import { unreadable } from "./syntax/unreadable.ts";
import { anythingElse } from "./types/anything-else.ts";
import { neverEqual } from "./types/never-equal.ts";
import { notAList } from "./types/not-a-list.ts";
import { notInThisCourse } from "./types/not-in-this-course.ts";
import { parameterNeedsType } from "./types/parameter-needs-type.ts";
import { recursionNeedsType } from "./types/recursion-needs-type.ts";
import { testNotCalled } from "./types/test-not-called.ts";
import { typeArguments } from "./types/type-arguments.ts";
import { wrongAnnotation } from "./types/wrong-annotation.ts";
import { wrongOperator } from "./types/wrong-operator.ts";
import { wrongTypeArguments } from "./types/wrong-type-arguments.ts";
import { absentValue } from "./values/absent-value.ts";
import { actionReturned } from "./values/action-returned.ts";
import { arrowsDoNotMeet } from "./values/arrows-do-not-meet.ts";
import { changesInPlace } from "./values/changes-in-place.ts";
import { fieldCarriedOver } from "./values/field-carried-over.ts";
import { functionForOtherContents } from "./values/function-for-other-contents.ts";
import { functionNotApplied } from "./values/function-not-applied.ts";
import { indexParameter } from "./values/index-parameter.ts";
import { insideOut } from "./values/inside-out.ts";
import { instanceForPart } from "./values/instance-for-part.ts";
import { layerTooFew } from "./values/layer-too-few.ts";
import { layerTooMany } from "./values/layer-too-many.ts";
import { listOfLayers } from "./values/list-of-layers.ts";
import { missingReturn } from "./values/missing-return.ts";
import { needsAStep } from "./values/needs-a-step.ts";
import { needsFunction } from "./values/needs-function.ts";
import { needsOrdering } from "./values/needs-ordering.ts";
import { notCalled } from "./values/not-called.ts";
import { oneLayerDeep } from "./values/one-layer-deep.ts";
import { otherContainer } from "./values/other-container.ts";
import { otherMismatch } from "./values/other-mismatch.ts";
import { otherMonad } from "./values/other-monad.ts";
import { readonlyList } from "./values/readonly-list.ts";
import { resultNeedsType } from "./values/result-needs-type.ts";
import { seedNeedsType } from "./values/seed-needs-type.ts";
import { severalLayers } from "./values/several-layers.ts";
import { smallerPiece } from "./values/smaller-piece.ts";
import { swappedLayers } from "./values/swapped-layers.ts";
import { unusedInItsPlace } from "./values/unused-in-its-place.ts";
import { unwrappedTooSoon } from "./values/unwrapped-too-soon.ts";
import { variableNeedsType } from "./values/variable-needs-type.ts";
import { wrappedTwice } from "./values/wrapped-twice.ts";
import { wrongContents } from "./values/wrong-contents.ts";
import { wrongFields } from "./values/wrong-fields.ts";
import { wrongParameters } from "./values/wrong-parameters.ts";
import { wrongPrimitive } from "./values/wrong-primitive.ts";
import { wrongResult } from "./values/wrong-result.ts";
import { wrongTuple } from "./values/wrong-tuple.ts";

export const SYNTAX_RULES: readonly Rule[] = [
  objectWithoutBrackets,
  unfinished,
  generatorArrow,
  otherLanguage,
  reservedWord,
  statementAsValue,
  unbalanced,
  parametersWithoutBrackets,
  dottedKey,
  choiceWithoutElse,
  oneToken,
  unreadable,
];

export const RULES: readonly Rule[] = [
  objectWithoutBrackets,
  otherLanguage,
  notInThisCourse,
  // Names
  badImport,
  declaredTwice,
  usedTooSoon,
  constantChanged,
  missingArrow,
  outOfScope,
  constructorAsType,
  methodWithoutDictionary,
  wrongHolder,
  moduleNotImported,
  classAsValue,
  notImported,
  undeclaredTypeVariable,
  misspeltName,
  unknownName,
  // What the exercise asks for
  notExported,
  tooLoose,
  wrongSignature,
  // Calls
  needlessNew,
  needlessSpread,
  misplacedBracket,
  needlessDictionary,
  missingDictionary,
  curriedAtOnce,
  oneAtATime,
  listOrArguments,
  missingReturn,
  wrongTypeArguments,
  wrongAnnotation,
  actionReturned,
  swappedArguments,
  swappedFunctions,
  runInWrongOrder,
  curriedCallback,
  wrappedTwice,
  confusable,
  wrongCount,
  // Answers that behave rightly
  variableNeedsType,
  seedNeedsType,
  readonlyList,
  pairAsTwoParameters,
  swappedParameters,
  resultNeedsType,
  recursionNeedsType,
  typeArguments,
  parameterNeedsType,
  eitherCase,
  // Members
  notAFunction,
  dictionaryNotCalled,
  notNarrowed,
  wrongCase,
  readonlyChanged,
  misspeltMember,
  functionAsMethod,
  otherClass,
  methodOnValue,
  memberOfContents,
  noSuchMember,
  wrongOperator,
  neverEqual,
  testNotCalled,
  notAList,
  // Needs X, got Y
  indexParameter,
  unusedInItsPlace,
  changesInPlace,
  fieldCarriedOver,
  instanceForPart,
  swappedDictionaries,
  wrongDictionary,
  arrowsDoNotMeet,
  swappedLayers,
  oneLayerDeep,
  functionForOtherContents,
  needsOrdering,
  absentValue,
  unwrappedTooSoon,
  wrongFields,
  notCalled,
  insideOut,
  otherContainer,
  listOfLayers,
  severalLayers,
  smallerPiece,
  layerTooMany,
  otherMonad,
  wrongTuple,
  functionNotApplied,
  layerTooFew,
  needsFunction,
  wrongParameters,
  wrongResult,
  wrongPrimitive,
  wrongContents,
  needsAStep,
];

/** These say something of any fault, and need no variant of the code. */
export const LAST_RESORTS: readonly Rule[] = [otherMismatch, anythingElse];

/** Slips that are the cause of whatever faults are near them. */
export const CAUSES: readonly Scan[] = [
  blockNotGenerator,
  yieldInCallback,
  badYield,
  assignmentInTest,
  assignmentInObject,
  loopOverKeys,
  comparedByIdentity,
  alwaysTrue,
  listsWithoutComma,
  spreadCollection,
  bindOfFunction,
  functionNotReturned,
  inForItems,
  loopSidesSwapped,
  bodyBetween,
  actionAsResult,
  tryRoundAction,
  actionDropped,
];

/** Slips that TypeScript lets through. */
export const SUSPICIONS: readonly Scan[] = [
  ...CAUSES,
  resultNotReturned,
  sortedAsText,
  listAsText,
  objectAsText,
  changedOnReplay,
  returnInForEach,
  methodNotCalled,
  resultDropped,
  plainTemplate,
];

/** What is often right, and is worth a look only once a check has failed. */
export const DOUBTS: readonly Scan[] = [operatorOnAnyType, emptyCountsAsFalse, surprisingDefault, neverUsed];
