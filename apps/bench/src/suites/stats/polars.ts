import pl from "nodejs-polars";
import { type Contender, task } from "../../harness/types.ts";
import { samples } from "./inputs.ts";

export default ((n) => {
  const { x, y, k } = samples(n);
  const frame = pl.DataFrame([pl.Series("x", x), pl.Series("y", y), pl.Series("k", Int32Array.from(k))]);
  return {
    ranks: task(
      () => frame.getColumn("x").rank(),
      (found) => [Number(found.get(0)), Number(found.get(n - 1))],
    ),
    spearman: task(
      () => frame.select(pl.spearmanRankCorr("x", "y")),
      (found) => [Number(found.row(0)[0])],
    ),
    // Its describe leaves out the outer quartiles, which Ogive's also finds.
    "describe, 3 columns": task(
      () => frame.describe(),
      (table) => table.rows().flatMap((row) => row.slice(1).map(Number)),
    ),
  };
}) satisfies Contender;
