// Prints the table of docs/accuracy.md. Usage: pnpm --filter @ogive/impute coverage
import { SCENARIOS, simulate } from "./simulation.ts";

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
console.log(
  "| Estimate | Imputed: coverage | Imputed: bias | Complete cases: coverage | Complete cases: bias |\n| --- | --: | --: | --: | --: |",
);
for (const [name, scenario] of Object.entries(SCENARIOS)) {
  const { imputed, complete } = simulate(scenario, { studies: 1000, rows: 300, imputations: 20 });
  const cells = [imputed, complete].flatMap(({ coverage, bias }) => [percent(coverage), bias.toFixed(3)]);
  console.log(`| ${[name, ...cells].join(" | ")} |`);
}
