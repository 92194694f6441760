export type { Alternative, ConfidenceInterval, DegreesOfFreedom } from "./tests/test-fields.ts";
export type { TestResult } from "./tests/test-result.ts";
