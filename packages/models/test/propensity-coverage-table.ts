// Prints the table of propensity scores in docs/accuracy.md.
import { ANALYSES, coverageOf } from "./propensity-coverage.ts";

for (const name of Object.keys(ANALYSES) as (keyof typeof ANALYSES)[]) {
  const { coverage, bias, errorRatio } = coverageOf(name, 1000);
  console.log(`| ${name} | ${(100 * coverage).toFixed(1)}% | ${bias.toFixed(3)} | ${errorRatio.toFixed(2)} |`);
}
