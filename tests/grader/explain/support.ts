import { suspicions, typeProblems } from "../../../src/grader/types/check.ts";
import { workspace } from "../../support/grader.ts";

/** What the page says of code whose check has failed. Here, unlike there, a rule that throws is a failure. */
export function feedbackOn(code, { check, forbidden } = {}, { withDoubts = true } = {}) {
  const onRuleError = (error) => {
    throw error;
  };
  const options = { forbidden, onRuleError, failure: withDoubts ? "" : undefined };
  const problems = typeProblems(workspace(), code, check, options);
  return problems.length > 0 ? problems : suspicions(workspace(), code, check, options);
}
