import { boxplotStats, density, histogram } from "@ogive/stats";
import { type Contender, task } from "../../harness/types.ts";
import { points } from "./points.ts";

export default ((size) => {
  const x = points(size).col("x");
  return {
    histogram: task(
      () => histogram(x),
      ({ counts }) => counts,
    ),
    density: task(
      () => density(x),
      ({ y }) => [Math.max(...y)],
    ),
    "box plot": task(
      () => boxplotStats(x),
      ({ lower, median, upper }) => [lower, median, upper],
    ),
  };
}) satisfies Contender;
