import { caseWhen, count, desc, type DataFrame } from "@ogive/data-frame";
import { readCsv } from "@ogive/dfio";
import type { Contender } from "../../harness/types.ts";
import { tasksOf } from "./pipelines.ts";

export default ((size) =>
  tasksOf<DataFrame, DataFrame>(
    size,
    (path) => readCsv(path),
    (result) => result.names.map((name) => result.col(name).toArray()),
    {
      "orders: filter, derive, group, five aggregates": (orders) =>
        orders
          .where((c) => c("shipped").le("2024-09-01"))
          .mutate((c) => ({ net: c("price").mul(c("quantity")).mul(c("discount").neg().add(1)) }))
          .groupBy("status", "channel")
          .summarize((c) => ({
            quantity: c("quantity").sum(),
            net: c("net").sum(),
            price: c("price").mean(),
            discount: c("discount").mean(),
            n: count(),
          })),
      "orders: several conditions, one sum": (orders) =>
        orders
          .where((c) =>
            c("ordered")
              .ge("2021-01-01")
              .and(c("ordered").lt("2022-01-01"))
              .and(c("discount").between(0.05, 0.07))
              .and(c("quantity").lt(24)),
          )
          .summarize((c) => ({ given: c("price").mul(c("discount")).sum() })),
      "orders: join, filter, group, sort": (orders, customers) =>
        orders
          .join(customers, { on: "customer" })
          .where((c) => c("segment").eq("trade").and(c("status").ne("returned")))
          .groupBy("country")
          .summarize((c) => ({ sales: c("price").mul(c("quantity")).sum() }))
          .sortBy(desc("sales")),
      "orders: sort by two keys, first 20 rows": (orders) => orders.sortBy(desc("price"), "id").head(20),
      "orders: above the group's mean, count": (orders) =>
        orders
          .groupBy("product")
          .where((c) => c("weight").gt(c("weight").mean()))
          .count("category"),
      "orders: month, group, count distinct": (orders) =>
        orders
          .mutate((c) => ({ month: c("ordered").truncate("month") }))
          .groupBy("month")
          .summarize((c) => ({ customers: c("customer").nUnique() })),
      "visits: conditions on text, count": (visits) =>
        visits
          .where((c) =>
            c("kind")
              .isIn(["urgent", "remote"])
              .and(c("diagnosis").startsWith("I").or(c("age").ge(80))),
          )
          .count("clinic", "kind"),
      "visits: drop missing, band, mean and sd": (visits) =>
        visits
          .dropMissing("age", "systolic")
          .mutate((c) => ({
            band: caseWhen([c("age").lt(18), "child"], [c("age").lt(65), "adult"], { otherwise: "older" }),
          }))
          .groupBy("band", "kind")
          .summarize((c) => ({ mean: c("systolic").mean(), sd: c("systolic").sd() })),
      "visits: total by patient, top ten": (visits) =>
        visits
          .groupBy("patient")
          .summarize((c) => ({ cost: c("cost").sum(), longest: c("minutes").max(), n: count() }))
          .sortBy(desc("cost"))
          .head(10),
      "visits: left join on text, filter, median": (visits, patients) =>
        visits
          .join(patients, { on: "patient", how: "left" })
          .where((c) => c("sex").eq("female").and(c("glucose").gt(7)))
          .groupBy("district")
          .summarize((c) => ({ cost: c("cost").median() })),
      "visits: year and weekday, share": (visits) =>
        visits
          .mutate((c) => ({ year: c("seen").year(), weekday: c("seen").weekday() }))
          .groupBy("year", "weekday")
          .summarize((c) => ({ admitted: c("admitted").mean() })),
      "visits: filter, sort, each patient's first": (visits) =>
        visits
          .where((c) => c("kind").eq("urgent"))
          .sortBy("seen")
          .distinct("patient")
          .groupBy("clinic")
          .summarize((c) => ({ minutes: c("minutes").mean(), n: count() })),
    },
  )) satisfies Contender;
