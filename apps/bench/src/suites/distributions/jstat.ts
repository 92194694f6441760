import { jStat } from "./typed-jstat.ts";
import type { Contender } from "../../harness/types.ts";
import { tasksFor } from "./tasks.ts";

const { normal, studentt, gamma, beta } = jStat;

export default ((size) =>
  tasksFor(
    {
      normal: (mean, sd) => ({ cdf: (x) => normal.cdf(x, mean, sd), quantile: (p) => normal.inv(p, mean, sd) }),
      t: (df) => ({ cdf: (x) => studentt.cdf(x, df), quantile: (p) => studentt.inv(p, df) }),
      gamma: (shape, scale) => ({
        cdf: (x) => gamma.cdf(x, shape, scale),
        quantile: (p) => gamma.inv(p, shape, scale),
      }),
      beta: (a, b) => ({ cdf: (x) => beta.cdf(x, a, b), quantile: (p) => beta.inv(p, a, b) }),
    },
    size,
  )) satisfies Contender;
