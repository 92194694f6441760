import pl from "nodejs-polars";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";
import { digestOf } from "./digest.ts";
import { eventsCsv } from "./events.ts";
import { tagsOf } from "./tags.ts";

const { col, lit, when } = pl;

const making = (name: string, run: () => pl.DataFrame) =>
  task(run, (result) => digestOf(result.getColumn(name).toArray() as unknown[]));

export default ((size) => {
  const groups = pl.readCSV(groupTableCsv(size), { rechunk: true });
  const events = pl.readCSV(eventsCsv(size), { rechunk: true, tryParseDates: true });
  const weekly = (frame: pl.LazyDataFrame, indexColumn: string, summary: pl.Expr, by: string[] = []) =>
    frame.groupByRolling({ indexColumn, by, period: "7d" }).agg(summary).collectSync();
  const tags = pl.Series("tags", (groups.getColumn("v1").toArray() as unknown[]).map(tagsOf), pl.List(pl.Int32));
  const lists = groups.select("id4", "v3").withColumn(tags).rechunk();
  const scaled = ["id4", "id5", "id6", "v1", "v2", "v3"].map((name) =>
    col(name).sub(col(name).mean()).div(col(name).std()).add(5),
  );
  const summaries = ["v1", "v2", "v3"].flatMap((name) => [
    col(name).mean().alias(`${name}_mean`),
    col(name).std().alias(`${name}_sd`),
  ]);
  // This is about twice as quick as ranking the rows or sorting them all.
  const top = (n: number, key: string) =>
    making("v3", () =>
      groups
        .lazy()
        .filter(col("v3").gtEq(col("v3").sort().tail(n).first().over(key)))
        .sort([key, "v3"], [false, true])
        .collectSync(),
    );
  return {
    // Polars needs sorted times. By group, it is not asked to put its results back in the rows' order.
    "time window: sum": making("v", () => weekly(events.lazy(), "t", col("v").sum())),
    "time window: sum, unsorted": making("v", () => {
      const sorted = events.select("shuffled", "v").withRowIndex("row").sort("shuffled");
      return weekly(sorted.lazy(), "shuffled", col("v").sum())
        .select("v")
        .withColumn(sorted.getColumn("row"))
        .sort("row");
    }),
    "time window: mean by group": task(
      () => weekly(events.lazy(), "t", col("v").mean(), ["shop"]),
      (result) => digestOf(result.getColumn("v").toArray() as unknown[]).slice(0, 2),
    ),
    "across: scale six columns": making("v3", () => groups.withColumns(...scaled)),
    "across: mean, sd by id4": making("v3_sd", () =>
      groups
        .lazy()
        .groupBy("id4")
        .agg(...summaries)
        .sort("id4")
        .collectSync(),
    ),
    explode: making("tags", () => lists.explode("tags")),
    "top 3 of 100 groups": top(3, "id4"),
    "top 3 of n/100 groups": top(3, "id6"),
    "top 50 of 100 groups": top(50, "id4"),
    "caseWhen: text": making("y", () =>
      groups.withColumns(
        when(col("v3").gt(75))
          .then(lit("high"))
          .when(col("v1").ltEq(2))
          .then(lit("low"))
          .when(col("id1").eq(lit("id001")))
          .then(lit("first"))
          .otherwise(lit("middle"))
          .alias("y"),
      ),
    ),
    "caseWhen: numbers": making("y", () =>
      groups.withColumns(
        when(col("v3").gt(75))
          .then(col("v3"))
          .when(col("v1").ltEq(2))
          .then(col("v3").mul(2))
          .otherwise(lit(0))
          .alias("y"),
      ),
    ),
  };
}) satisfies Contender;
