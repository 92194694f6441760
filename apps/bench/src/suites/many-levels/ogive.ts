import { dataFrame } from "@ogive/data-frame";
import { lm } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

/** `Random` gives R's stream, so with-r.R fits the same data. */
export default ((n) => {
  const random = new Random(1);
  const g = new Int32Array(n).map(() => Math.floor(1000 * random.uniform()));
  const x = new Float64Array(n).map(() => random.normal());
  const frame = dataFrame({ g, x, y: x.map((value, i) => value + Math.sin(g[i]!) + random.normal()) });
  return {
    "lm, 1,000 levels": task(
      () => lm("y ~ x + factor(g)", frame),
      ({ coefficients, aic }) => [...coefficients.col("estimate"), ...coefficients.col("stdError"), aic] as number[],
    ),
  };
}) satisfies Contender;
