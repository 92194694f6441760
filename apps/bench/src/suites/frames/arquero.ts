import { desc, loadCSV, type ColumnTable } from "arquero";
import type { Contender } from "../../harness/types.ts";
import { tasksOf } from "./questions.ts";
import { loadTables } from "./tables.ts";

// Expressions are given as text, which Arquero compiles just as it does the source of a function.
// `reify` materialises a filter or a sort, which would otherwise be only a view.
export default (async (size) => {
  const { groups, x, small, medium, big } = await loadTables(size, (path) => loadCSV(path));
  const aggregate = (keys: string[], summaries: Record<string, string>) => () => groups.groupby(keys).rollup(summaries);
  const suffix = { suffix: ["", "_right"] };
  const tasks = tasksOf<ColumnTable>(
    {
      "group: sum by id1": aggregate(["id1"], { v1: "op.sum(d.v1)" }),
      "group: sum by id1, id2": aggregate(["id1", "id2"], { v1: "op.sum(d.v1)" }),
      "group: sum, mean by id3": aggregate(["id3"], { v1: "op.sum(d.v1)", v3: "op.mean(d.v3)" }),
      "group: three means by id4": aggregate(["id4"], {
        v1: "op.mean(d.v1)",
        v2: "op.mean(d.v2)",
        v3: "op.mean(d.v3)",
      }),
      "group: three sums by id6": aggregate(["id6"], { v1: "op.sum(d.v1)", v2: "op.sum(d.v2)", v3: "op.sum(d.v3)" }),
      "group: median, sd by id4, id5": aggregate(["id4", "id5"], { median: "op.median(d.v3)", sd: "op.stdev(d.v3)" }),
      "group: range by id3": aggregate(["id3"], { range: "op.max(d.v1) - op.min(d.v2)" }),
      "group: largest two by id6": () =>
        groups.select("id6", "v3").groupby("id6").orderby(desc("v3")).slice(0, 2).reify(),
      "group: r² by id2, id4": aggregate(["id2", "id4"], { r2: "op.corr(d.v1, d.v2) ** 2" }),
      "group: sum, count by six keys": aggregate(["id1", "id2", "id3", "id4", "id5", "id6"], {
        v3: "op.sum(d.v3)",
        n: "op.count()",
      }),
      "join: small, on an integer": () => x.join(small, "id1", undefined, suffix),
      "join: medium, on an integer": () => x.join(medium, "id2", undefined, suffix),
      "join: medium, left": () => x.join_left(medium, "id2", undefined, suffix),
      "join: medium, on text": () => x.join(medium, "id5", undefined, suffix),
      "join: big, on an integer": () => x.join(big, "id3", undefined, suffix),
      filter: () => groups.filter("d.v3 > 50 && d.v1 <= 3").reify(),
      "sort by a float": () => groups.orderby("v3").reify(),
      "sort by two keys": () => groups.orderby("id1", desc("v3")).reify(),
      mutate: () => groups.derive({ y: "d.v3 * d.v1 + d.v2" }),
    },
    (result, name) => result.array(name) as ArrayLike<number>,
  );
  // With ten million groups, it had not ended after twenty minutes.
  if (size >= 10_000_000) delete tasks["group: sum, count by six keys"];
  return tasks;
}) satisfies Contender;
