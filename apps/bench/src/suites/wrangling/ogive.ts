import { caseWhen, type DataFrame } from "@ogive/data-frame";
import { readCsv } from "@ogive/dfio";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";
import { digestOf } from "./digest.ts";
import { eventsCsv } from "./events.ts";

const making = (name: string, run: () => DataFrame) => task(run, (result) => digestOf(result.col(name).toArray()));

export default (async (size) => {
  const groups = await readCsv(groupTableCsv(size));
  const events = await readCsv(eventsCsv(size));
  const weeklySums = (time: string) =>
    events.mutate((c) => ({
      v: c("v")
        .rolling("7 days", { time: c(time) })
        .sum(),
    }));
  return {
    "time window: sum": making("v", () => weeklySums("t")),
    "time window: sum, unsorted": task(
      () => weeklySums("shuffled"),
      (result) => digestOf(result.sortBy("shuffled").col("v").toArray()),
    ),
    "time window: mean by group": task(
      () =>
        events.groupBy("shop").mutate((c) => ({
          v: c("v")
            .rolling("7 days", { time: c("t") })
            .mean(),
        })),
      (result) => digestOf(result.col("v").toArray()).slice(0, 2),
    ),
    "caseWhen: text": making("y", () =>
      groups.mutate((c) => ({
        y: caseWhen([c("v3").gt(75), "high"], [c("v1").le(2), "low"], [c("id1").eq("id001"), "first"], {
          otherwise: "middle",
        }),
      })),
    ),
    "caseWhen: numbers": making("y", () =>
      groups.mutate((c) => ({
        y: caseWhen([c("v3").gt(75), c("v3")], [c("v1").le(2), c("v3").mul(2)], { otherwise: 0 }),
      })),
    ),
  };
}) satisfies Contender;
