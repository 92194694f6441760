import { dataFrame } from "@ogive/data-frame";
import { cor, describe, mean, quantile, ranks, summary, variance } from "@ogive/stats";
import { type Contender, task } from "../../harness/types.ts";
import { QUARTILES, samples, wideColumns } from "./inputs.ts";

const one = (value: number) => [value];

export default ((n) => {
  const { x, y, k } = samples(n);
  const typed = Float64Array.from(x);
  const frame = dataFrame({ x, y, k });
  const wide = dataFrame(new Map(wideColumns(n).map((values, j) => [`x${j}`, values])));
  return {
    "mean, array": task(() => mean(x), one),
    "mean, Float64Array": task(() => mean(typed), one),
    "variance, array": task(() => variance(x), one),
    "variance, Float64Array": task(() => variance(typed), one),
    "quartiles, array": task(
      () => quantile(x, QUARTILES),
      (found) => found,
    ),
    ranks: task(
      () => ranks(frame.col("x")),
      (found) => [found[0]!, found[n - 1]!],
    ),
    spearman: task(() => cor(frame.col("x"), frame.col("y"), { method: "spearman" }), one),
    kendall: task(() => cor(frame.col("x"), frame.col("y"), { method: "kendall" }), one),
    "describe, 3 columns": task(
      () => describe(frame),
      (table) =>
        ["mean", "std", "min", "max", "50%"].flatMap((stat) => {
          const row = table.toRows().find((found) => found.stat === stat)!;
          return [row.x, row.y, row.k].map(Number);
        }),
    ),
    "summary, 3 columns": task(
      () => summary(frame),
      ({ rows }) => [rows],
    ),
    "cor, n/10 x 100": task(
      () => cor(wide),
      (matrix) => [matrix.get(0, 1), matrix.get(98, 99)],
    ),
  };
}) satisfies Contender;
