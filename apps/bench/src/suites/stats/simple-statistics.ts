import { mean, quantile, sampleCorrelation, sampleRankCorrelation, sampleVariance } from "simple-statistics";
import { type Contender, task } from "../../harness/types.ts";
import { QUARTILES, samples, wideColumns } from "./inputs.ts";

const one = (value: number) => [value];

export default ((n) => {
  const { x, y } = samples(n);
  const typed = Float64Array.from(x) as unknown as number[];
  const wide = wideColumns(n);
  return {
    "mean, array": task(() => mean(x), one),
    "mean, Float64Array": task(() => mean(typed), one),
    "variance, array": task(() => sampleVariance(x), one),
    "variance, Float64Array": task(() => sampleVariance(typed), one),
    "quartiles, array": task(
      () => quantile(x, QUARTILES),
      (found) => found,
    ),
    spearman: task(() => sampleRankCorrelation(x, y), one),
    "cor, n/10 x 100": task(
      () => wide.map((first, i) => wide.slice(i + 1).map((second) => sampleCorrelation(first, second))),
      (triangle) => [triangle[0]![0]!, triangle[98]![0]!],
    ),
  };
}) satisfies Contender;
