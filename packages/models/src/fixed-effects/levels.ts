import { combineColumns, keptColumns, type Regression } from "@ogive/fit/internal";
import { Absorber } from "./absorb/absorber.ts";
import { sortedGroups } from "./effect.ts";
import type { Sample } from "./sample.ts";

/**
 * The value of each group of each effect, from the fit's linear predictors, which it overwrites. The first effect holds
 * the intercept. Each later one is 0 in the first group of every connected set.
 */
export function estimateEffects(sample: Sample, regression: Regression, predictors: Float64Array): Float64Array[] {
  const { effects, offset, columns, count, n } = sample;
  const raw = keptColumns(
    regression.factor,
    columns.map((read) => read()),
  );
  const explained = combineColumns(raw, regression.coefficients, offset, new Float64Array(n));
  for (let i = 0; i < n; i++) predictors[i]! -= explained[i]!;
  const values = new Absorber(effects, undefined).removeFrom(predictors).effects;
  for (let k = effects.length - 1; k > 0; k--) {
    const { partner, own, partners } = count.links()[k - 1]!;
    const baselines = new Map<number, number>();
    for (const group of sortedGroups(effects[k]!).toReversed()) baselines.set(own[group]!, values[k]![group]!);
    values[k] = values[k]!.map((value, group) => value - baselines.get(own[group]!)!);
    values[partner] = values[partner]!.map((value, group) => value + baselines.get(partners[group]!)!);
  }
  return values;
}
