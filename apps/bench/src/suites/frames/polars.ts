import pl from "nodejs-polars";
import type { Contender } from "../../harness/types.ts";
import { tasksOf } from "./questions.ts";
import { loadTables } from "./tables.ts";

const { col } = pl;

// Polars is not asked to sort its groups or to keep the left order in a join, though Ogive does both.
export default (async (size) => {
  const { groups, x, small, medium, big } = await loadTables(size, (path) => pl.readCSV(path, { rechunk: true }));
  const aggregate = (keys: string[], ...summaries: pl.Expr[]) =>
    groups
      .lazy()
      .groupBy(keys)
      .agg(...summaries)
      .collectSync();
  return tasksOf<pl.DataFrame>(
    {
      "group: sum by id1": () => aggregate(["id1"], col("v1").sum()),
      "group: sum by id1, id2": () => aggregate(["id1", "id2"], col("v1").sum()),
      "group: sum, mean by id3": () => aggregate(["id3"], col("v1").sum(), col("v3").mean()),
      "group: three means by id4": () => aggregate(["id4"], col("v1").mean(), col("v2").mean(), col("v3").mean()),
      "group: three sums by id6": () => aggregate(["id6"], col("v1").sum(), col("v2").sum(), col("v3").sum()),
      "group: median, sd by id4, id5": () =>
        aggregate(["id4", "id5"], col("v3").median().alias("median"), col("v3").std().alias("sd")),
      "group: range by id3": () => aggregate(["id3"], col("v1").max().sub(col("v2").min()).alias("range")),
      "group: largest two by id6": () => aggregate(["id6"], col("v3").sort({ descending: true }).head(2)).explode("v3"),
      "group: r² by id2, id4": () => aggregate(["id2", "id4"], pl.pearsonCorr("v1", "v2").pow(2).alias("r2")),
      "group: sum, count by six keys": () =>
        aggregate(["id1", "id2", "id3", "id4", "id5", "id6"], col("v3").sum(), pl.len().alias("n")),
      "join: small, on an integer": () => x.join(small, { on: "id1" }),
      "join: medium, on an integer": () => x.join(medium, { on: "id2" }),
      "join: medium, left": () => x.join(medium, { on: "id2", how: "left" }),
      "join: medium, on text": () => x.join(medium, { on: "id5" }),
      "join: big, on an integer": () => x.join(big, { on: "id3" }),
      filter: () => groups.filter(col("v3").gt(50).and(col("v1").ltEq(3))),
      "sort by a float": () => groups.sort("v3"),
      "sort by two keys": () => groups.lazy().sort(["id1", "v3"], [false, true]).collectSync(),
      mutate: () => groups.withColumns(col("v3").mul(col("v1")).add(col("v2")).alias("y")),
    },
    (result, name) => result.getColumn(name).toArray() as (number | null)[],
  );
}) satisfies Contender;
