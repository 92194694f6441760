import { dataFrame } from "@ogive/data-frame";
import { matchRows } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { sum } from "@ogive/stats";
import { type Contender, task } from "../../harness/types.ts";

/** `Random` gives R's stream, so with-r.R has the same data. */
export default ((n) => {
  const random = new Random(1);
  const normals = () => new Float64Array(n).map(() => random.normal());
  const [x1, x2, x3, x4, x5] = [normals(), normals(), normals(), normals(), normals()];
  const treated = x1.map((x, i) => Number(0.5 * x - 0.3 * x2[i]! + 0.2 * x3[i]! + random.normal() > 0.8));
  const rows = dataFrame({ id: x1.map((_, i) => i + 1), treated, x1, x2, x3, x4, x5 });
  return {
    nearest: task(
      () => matchRows("treated ~ x1 + x2 + x3 + x4 + x5", rows),
      (matched) => [matched.nrow, sum(matched.col("id"))],
    ),
  };
}) satisfies Contender;
