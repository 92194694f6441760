// Simulated cohorts in which the true effect is 1 for every estimand, analysed as the manual advises.
import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { mean, sd } from "@ogive/stats";
import { lm, matchRows, propensityWeights } from "../src/index.ts";

const SIZE = 500;
const SCORE = "treated ~ severity + smoker + age";
const quiet = { onWarning() {} };

/** About a quarter are treated. The effect varies with age, which has no bearing on who is. */
function cohort(random: Random) {
  const draw = (value: (row: number) => number) => Array.from({ length: SIZE }, (_, row) => value(row));
  const normal = () => random.normal();
  const [severity, age, smoker] = [draw(normal), draw(normal), draw(() => Number(random.uniform() < 0.4))];
  const treated = draw((i) =>
    Number(random.uniform() < 1 / (1 + Math.exp(1.5 - 0.6 * severity[i]! - 0.6 * smoker[i]!))),
  );
  const y = draw((i) => severity[i]! + smoker[i]! + treated[i]! * (1 + 0.5 * age[i]!) + normal());
  return dataFrame({ severity, age, smoker, treated, y });
}

type Cohort = ReturnType<typeof cohort>;

const weighted = (estimand: "ate" | "att" | "overlap") => (rows: Cohort) =>
  lm("y ~ treated", rows, { weights: propensityWeights(SCORE, rows, { estimand, ...quiet }), vcov: "HC3" });

const matched = (options: { ratio: number; caliper?: number }) => (rows: Cohort) =>
  lm("y ~ treated", matchRows(SCORE, rows, { ...options, ...quiet }), {
    weights: "matchWeight",
    vcov: { cluster: "pair" },
  });

export const ANALYSES = {
  "No adjustment": (rows: Cohort) => lm("y ~ treated", rows, { vcov: "HC3" }),
  'Weights for `"ate"`': weighted("ate"),
  'Weights for `"att"`': weighted("att"),
  'Weights for `"overlap"`': weighted("overlap"),
  "Pairs, with no caliper": matched({ ratio: 1 }),
  "Pairs, with a caliper of 0.2": matched({ ratio: 1, caliper: 0.2 }),
  "Three controls, with no caliper": matched({ ratio: 3 }),
  "Three controls, with a caliper of 0.2": matched({ ratio: 3, caliper: 0.2 }),
};

/** The share of 95% intervals that hold the truth, the bias, and the mean standard error over the estimates' spread. */
export function coverageOf(analysis: keyof typeof ANALYSES, studies: number) {
  const random = new Random(1);
  const effects = Array.from({ length: studies }, () => ANALYSES[analysis](cohort(random)).tidy().row(1));
  const estimates = effects.map(({ estimate }) => estimate!);
  return {
    coverage: mean(effects.map(({ lower, upper }) => Number(lower! < 1 && upper! > 1))),
    bias: mean(estimates) - 1,
    errorRatio: mean(effects.map(({ stdError }) => stdError!)) / sd(estimates),
  };
}
