export { exampleFaults } from "../../src/course/example-faults.ts";
export { grade, library, run, workspace } from "../../src/course/grade.ts";
export { describeProblem } from "../../src/course/report.ts";
