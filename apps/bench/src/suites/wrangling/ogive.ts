import { across, caseWhen, cols, type DataFrame } from "@ogive/data-frame";
import { readCsv } from "@ogive/dfio";
import { groupTableCsv } from "../../data/group-table.ts";
import { task, type Contender } from "../../harness/types.ts";
import { digestOf } from "./digest.ts";
import { eventsCsv } from "./events.ts";
import { tagsOf } from "./tags.ts";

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
  const tagged = groups.select("id4", "v3").mutate({ tags: groups.col("v1").toArray().map(tagsOf) });
  const lists = tagged.cast({ tags: "list" });
  return {
    "time window: sum": making("v", () => weeklySums("t")),
    "time window: sum, unsorted": making("v", () => weeklySums("shuffled")),
    "time window: mean by group": task(
      () =>
        events.groupBy("shop").mutate((c) => ({
          v: c("v")
            .rolling("7 days", { time: c("t") })
            .mean(),
        })),
      (result) => digestOf(result.col("v").toArray()).slice(0, 2),
    ),
    "across: scale six columns": making("v3", () =>
      groups.mutate((c) => across(c, cols.numeric(), (v) => v.sub(v.mean()).div(v.sd()).add(5))),
    ),
    "across: mean, sd by id4": making("v3_sd", () =>
      groups
        .groupBy("id4")
        .summarize((c) => across(c, cols.startsWith("v"), { mean: (v) => v.mean(), sd: (v) => v.sd() })),
    ),
    explode: making("tags", () => lists.explode("tags")),
    "top 3 of 100 groups": making("v3", () => groups.groupBy("id4").top(3, "v3")),
    "top 3 of n/100 groups": making("v3", () => groups.groupBy("id6").top(3, "v3")),
    "top 50 of 100 groups": making("v3", () => groups.groupBy("id4").top(50, "v3")),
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
