import pl from "nodejs-polars";
import type { Contender } from "../../harness/types.ts";
import { tasksOf } from "./pipelines.ts";

const { col, lit } = pl;
const day = (text: string) => lit(new Date(text)).cast(pl.Date);
const rowCount = (name: string) => pl.len().alias(name);

// The lazy engine, on frames in memory. Groups are sorted at the end, so that the answers can be compared.
export default ((size) =>
  tasksOf<pl.LazyDataFrame, pl.DataFrame>(
    size,
    (path) => pl.readCSV(path, { rechunk: true, tryParseDates: true }).lazy(),
    (result) => result.getColumns().map((column) => column.toArray() as unknown[]),
    {
      "orders: filter, derive, group, five aggregates": (orders) =>
        orders
          .filter(col("shipped").ltEq(day("2024-09-01")))
          .withColumns(
            col("price")
              .mul(col("quantity"))
              .mul(lit(1).sub(col("discount")))
              .alias("net"),
          )
          .groupBy(["status", "channel"])
          .agg(col("quantity").sum(), col("net").sum(), col("price").mean(), col("discount").mean(), rowCount("n"))
          .sort(["status", "channel"])
          .collectSync(),
      "orders: several conditions, one sum": (orders) =>
        orders
          .filter(
            col("ordered")
              .gtEq(day("2021-01-01"))
              .and(col("ordered").lt(day("2022-01-01")))
              .and(col("discount").gtEq(0.05))
              .and(col("discount").ltEq(0.07))
              .and(col("quantity").lt(24)),
          )
          .select(col("price").mul(col("discount")).sum())
          .collectSync(),
      "orders: join, filter, group, sort": (orders, customers) =>
        orders
          .join(customers, { on: "customer" })
          .filter(
            col("segment")
              .eq(lit("trade"))
              .and(col("status").neq(lit("returned"))),
          )
          .groupBy("country")
          .agg(col("price").mul(col("quantity")).sum().alias("sales"))
          .sort("sales", true)
          .collectSync(),
      "orders: sort by two keys, first 20 rows": (orders) =>
        orders.sort(["price", "id"], [true, false]).head(20).collectSync(),
      "orders: above the group's mean, count": (orders) =>
        orders
          .filter(col("weight").gt(col("weight").mean().over("product")))
          .groupBy("category")
          .agg(rowCount("count"))
          .sort("category")
          .collectSync(),
      "orders: month, group, count distinct": (orders) =>
        orders
          .withColumns(col("ordered").dt.truncate("1mo").alias("month"))
          .groupBy("month")
          .agg(col("customer").nUnique())
          .sort("month")
          .collectSync(),
      "visits: conditions on text, count": (visits) =>
        visits
          .filter(
            col("kind")
              .isIn(["urgent", "remote"])
              .and(col("diagnosis").str.startsWith("I").or(col("age").gtEq(80))),
          )
          .groupBy(["clinic", "kind"])
          .agg(rowCount("count"))
          .sort(["clinic", "kind"])
          .collectSync(),
      "visits: drop missing, band, mean and sd": (visits) =>
        visits
          .dropNulls(["age", "systolic"])
          .withColumns(
            pl
              .when(col("age").lt(18))
              .then(lit("child"))
              .when(col("age").lt(65))
              .then(lit("adult"))
              .otherwise(lit("older"))
              .alias("band"),
          )
          .groupBy(["band", "kind"])
          .agg(col("systolic").mean().alias("mean"), col("systolic").std().alias("sd"))
          .sort(["band", "kind"])
          .collectSync(),
      "visits: total by patient, top ten": (visits) =>
        visits
          .groupBy("patient")
          .agg(col("cost").sum(), col("minutes").max(), rowCount("n"))
          .sort("cost", true)
          .head(10)
          .collectSync(),
      "visits: left join on text, filter, median": (visits, patients) =>
        visits
          .join(patients, { on: "patient", how: "left" })
          .filter(col("sex").eq(lit("female")).and(col("glucose").gt(7)))
          .groupBy("district")
          .agg(col("cost").median())
          .sort("district")
          .collectSync(),
      "visits: year and weekday, share": (visits) =>
        visits
          .withColumns(col("seen").dt.year().alias("year"), col("seen").dt.weekday().alias("weekday"))
          .groupBy(["year", "weekday"])
          .agg(col("admitted").mean())
          .sort(["year", "weekday"])
          .collectSync(),
      "visits: filter, sort, each patient's first": (visits) =>
        visits
          .filter(col("kind").eq(lit("urgent")))
          .sort({ by: "seen", maintainOrder: true })
          .unique({ subset: "patient", keep: "first" })
          .groupBy("clinic")
          .agg(col("minutes").mean(), rowCount("n"))
          .sort("clinic")
          .collectSync(),
    },
  )) satisfies Contender;
