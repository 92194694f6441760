import { count, dataFrame, desc, type ColumnType, type DataFrame } from "@ogive/data-frame";
import { readCsv } from "@ogive/dfio";
import type { Contender } from "../../harness/types.ts";
import { tasksOf } from "./questions.ts";
import { loadTables } from "./tables.ts";

/** Sends every type, with missing values, through the timed verbs first, as a long-running program would have. */
function mixTypes(): void {
  const values = Array.from({ length: 3000 }, (_, i) => (i % 11 === 0 ? null : ((i * 7919) % 997) / 4));
  const keys = values.map((value) => value && Math.floor(value));
  const types: ColumnType[] = [
    "float64",
    "float32",
    "integer",
    "bigint",
    "boolean",
    "string",
    "categorical",
    "datetime",
  ];
  for (let round = 0; round < 3; round++) {
    for (const type of types) {
      const frame: DataFrame = dataFrame({ key: keys, value: values }).cast({ key: type });
      frame
        .groupBy("key")
        .summarize((c) => ({ sum: c("value").sum(), sd: c("value").sd(), top: c("key").rank().max() }));
      frame.sortBy(desc("key"), "value").groupBy("value").head(2);
      frame.join(frame.distinct("key"), { on: "key", how: "full" });
      frame.where((c) => c("key").eq(c("key").lag()).or(c("value").mul(2).gt(1)));
    }
  }
}

export default (async (size) => {
  const { groups, x, small, medium, big } = await loadTables(size, (path) => readCsv(path));
  mixTypes();
  return tasksOf<DataFrame>(
    {
      "group: sum by id1": () => groups.groupBy("id1").summarize((c) => ({ v1: c("v1").sum() })),
      "group: sum by id1, id2": () => groups.groupBy("id1", "id2").summarize((c) => ({ v1: c("v1").sum() })),
      "group: sum, mean by id3": () =>
        groups.groupBy("id3").summarize((c) => ({ v1: c("v1").sum(), v3: c("v3").mean() })),
      "group: three means by id4": () =>
        groups.groupBy("id4").summarize((c) => ({ v1: c("v1").mean(), v2: c("v2").mean(), v3: c("v3").mean() })),
      "group: three sums by id6": () =>
        groups.groupBy("id6").summarize((c) => ({ v1: c("v1").sum(), v2: c("v2").sum(), v3: c("v3").sum() })),
      "group: median, sd by id4, id5": () =>
        groups.groupBy("id4", "id5").summarize((c) => ({ median: c("v3").median(), sd: c("v3").sd() })),
      "group: range by id3": () =>
        groups.groupBy("id3").summarize((c) => ({ range: c("v1").max().sub(c("v2").min()) })),
      "group: largest two by id6": () =>
        groups
          .select("id6", "v3")
          .groupBy("id6")
          .head(2, { sortBy: desc("v3") }),
      "group: r² by id2, id4": () =>
        groups.groupBy("id2", "id4").summarize((c) => ({ r2: c("v1").cor(c("v2")).pow(2) })),
      "group: sum, count by six keys": () =>
        groups.groupBy("id1", "id2", "id3", "id4", "id5", "id6").summarize((c) => ({ v3: c("v3").sum(), n: count() })),
      "join: small, on an integer": () => x.join(small, { on: "id1" }),
      "join: medium, on an integer": () => x.join(medium, { on: "id2" }),
      "join: medium, left": () => x.join(medium, { on: "id2", how: "left" }),
      "join: medium, on text": () => x.join(medium, { on: "id5" }),
      "join: big, on an integer": () => x.join(big, { on: "id3" }),
      filter: () => groups.where((c) => c("v3").gt(50).and(c("v1").le(3))),
      "sort by a float": () => groups.sortBy("v3"),
      "sort by two keys": () => groups.sortBy("id1", desc("v3")),
      mutate: () => groups.mutate((c) => ({ y: c("v3").mul(c("v1")).add(c("v2")) })),
    },
    (result, name) => result.col(name).toArray() as (number | null)[],
  );
}) satisfies Contender;
