export { Printable, toJsonValue } from "./print/printable.ts";
export { pValueText } from "./tests/report.ts";
export { TestResult, testResult } from "./tests/test-result.ts";
export { type DescribedColumn, type DescribePlan, describeTable, planDescribe } from "./summary/describe-table.ts";
export { kindOf } from "./summary/kind.ts";
export { BIN_OPTIONS, binLimits, type BinStatistics, histogramEdges } from "./distribution/bins.ts";
