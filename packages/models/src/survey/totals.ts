// Totals, and the means and ratios that are quotients of them.
import { multiplyInto, weightedMean } from "@ogive/fit/internal";
import { sumOf } from "@ogive/numeric/internal";
import { measured } from "./domains.ts";
import { type Estimand, type Linearized, symmetric } from "./estimates.ts";
import type { Sample } from "./sample.ts";

export function linearizedMean(values: Float64Array, weights: Float64Array): Linearized {
  const [estimate, total] = [weightedMean(values, weights), sumOf(weights)];
  const influences = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) influences[i] = (weights[i]! * (values[i]! - estimate)) / total;
  return { estimate, influences };
}

function linearizedTotal(values: Float64Array, weights: Float64Array): Linearized {
  const influences = multiplyInto(new Float64Array(values.length), values, weights);
  return { estimate: sumOf(influences), influences };
}

function linearizedRatio(top: Linearized, bottom: Linearized): Linearized {
  const estimate = top.estimate / bottom.estimate;
  const influences = top.influences.map((value, i) => (value - estimate * bottom.influences[i]!) / bottom.estimate);
  return { estimate, influences };
}

export function meanOf(sample: Sample, name: string): Estimand {
  return ofColumns(sample, "mean", `Mean of ${name}`, [name], ([values], weights) => linearizedMean(values!, weights));
}

export function totalOf(sample: Sample, name: string): Estimand {
  return ofColumns(sample, "total", `Total of ${name}`, [name], ([values], weights) =>
    linearizedTotal(values!, weights),
  );
}

export function ratioOf(sample: Sample, numerator: string, denominator: string): Estimand {
  const title = `Ratio of ${numerator} to ${denominator}`;
  return ofColumns(sample, "ratio", title, [numerator, denominator], ([top, bottom], weights) =>
    linearizedRatio(linearizedTotal(top!, weights), linearizedTotal(bottom!, weights)),
  );
}

function ofColumns(
  sample: Sample,
  asker: string,
  title: string,
  variables: readonly string[],
  statistic: (columns: readonly Float64Array[], weights: Float64Array) => Linearized,
): Estimand {
  const readers = variables.map((name) => measured(sample, name, asker));
  return {
    title,
    variables,
    prepare: () => ({
      within(domain, multiplier) {
        const columns = readers.map((read) => read(domain));
        return [symmetric(statistic(columns, domain.weights), domain, multiplier)];
      },
    }),
  };
}
