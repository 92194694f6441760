export { Printable, toJsonValue } from "./print/printable.ts";
export { pValueText } from "./tests/report.ts";
export { TestResult, testResult } from "./tests/test-result.ts";
