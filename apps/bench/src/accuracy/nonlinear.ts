// Prints the correct digits of nls on NIST's nonlinear problems, from each of their two starts.
// Usage: pnpm --filter ogive-bench accuracy:nls PROBLEMS.json
import { readFileSync } from "node:fs";
import { dataFrame } from "@ogive/data-frame";
import { nls } from "@ogive/models";
import { markdown } from "../harness/table.ts";

interface Problem {
  name: string;
  formula: string;
  columns: Record<string, number[]>;
  /** The far one first. */
  starts: Record<string, number>[];
  estimates: number[];
  stdErrors: number[];
}

/** NIST certifies this many. */
const CERTIFIED_DIGITS = 11;

function digits(found: Iterable<number | null>, certified: number[]): string {
  const each = Array.from(found, (value, j) => -Math.log10(Math.abs(value! / certified[j]! - 1)));
  return Math.min(CERTIFIED_DIGITS, ...each).toFixed(1);
}

const problems = JSON.parse(readFileSync(process.argv[2]!, "utf8")) as Problem[];
const lines = problems.map(({ name, formula, columns, starts, estimates, stdErrors }) => {
  const [far, near] = starts.map((start) => nls(formula, dataFrame(columns), { start }).coefficients);
  return [
    name,
    digits(far!.col("estimate"), estimates),
    digits(near!.col("estimate"), estimates),
    digits(near!.col("stdError"), stdErrors),
  ];
});
console.log(markdown([["Problem", "Estimates, far start", "Estimates, near start", "Standard errors"], ...lines]));
