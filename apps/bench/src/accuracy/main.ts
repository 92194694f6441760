// Prints the error of each special function, and of jStat's, on the points of a reference file.
// Usage: pnpm --filter ogive-bench accuracy [REFERENCE.json]
import { readFileSync } from "node:fs";
import * as special from "@ogive/special";
import { markdown } from "../harness/table.ts";
import { jStat } from "../suites/distributions/typed-jstat.ts";

type Name = keyof typeof special;
type RealFunction = (...values: number[]) => number;

const IN_JSTAT: Partial<Record<Name, RealFunction>> = {
  erf: jStat.erf,
  erfc: jStat.erfc,
  erfcInv: jStat.erfcinv,
  gamma: jStat.gammafn,
  factorial: jStat.factorial,
  logGamma: jStat.gammaln,
  beta: jStat.betafn,
  logBeta: jStat.betaln,
  gammaP: jStat.lowRegGamma,
  gammaPInv: (a, p) => jStat.gammapinv(p, a),
  betaInc: (a, b, x) => jStat.ibeta(x, a, b),
  betaIncInv: (a, b, p) => jStat.ibetainv(p, a, b),
};

/** jStat's incomplete gamma takes time in proportion to the shape: minutes, for the largest here. */
const isTooSlow = (name: Name, rows: number[][]): boolean => name.startsWith("gammaP") && rows.some(([a]) => a! > 1e6);

/** An error of this many units is as large as the value. */
const NO_DIGITS = 2 ** 52;

function show(units: number): string {
  if (!(units < NO_DIGITS)) return "no digits";
  return units < 1000 ? units.toFixed(units < 10 ? 2 : 0) : units.toExponential(0).replace("+", "");
}

/** The worst and the mean relative error, in units of 2^-52. Each row is the arguments and then the true value. */
function errors(f: RealFunction | undefined, rows: number[][]): string[] {
  if (!f) return ["", ""];
  const units = rows.map((row) => Math.abs((f(...row.slice(0, -1)) - row.at(-1)!) / row.at(-1)!) / Number.EPSILON);
  return [Math.max(...units), units.reduce((a, b) => a + b) / units.length].map(show);
}

const file = process.argv[2] ?? new URL("../../../../packages/special/test/fixtures/reference.json", import.meta.url);
const regions = JSON.parse(readFileSync(file, "utf8")) as { name: Name; region: string; rows: number[][] }[];
const lines = regions.map(({ name, region, rows }) => [
  `\`${name}\`, ${region}`,
  ...errors(special[name] as RealFunction, rows),
  ...errors(isTooSlow(name, rows) ? undefined : IN_JSTAT[name], rows),
]);
console.log(markdown([["Function and region", "Worst", "Mean", "jStat worst", "jStat mean"], ...lines]));
