import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import * as plot from "../../src/index.ts";
import { markCounts, rowsOf } from "../drawing.ts";

const data = dataFrame({ a: [1, 2], "b.c": [3, 4], who: ["Ann Lee", "Bo Kim"], born: [new Date(0), new Date(1e9)] });
const points = { mark: "point", encoding: { x: { field: "a", title: "who" } } } as const;

test("no output holds a column that the chart never uses", async () => {
  const charts = [
    plot.vegaLite({ data, ...points }),
    plot.vegaLite({ data: { values: data.toRows() }, ...points }),
    plot.vegaLite({ datasets: { people: data }, data: { name: "people" }, ...points }),
    plot.row(plot.histogram([1, 2]), plot.vegaLite({ data: { values: data.toRows() }, ...points })),
    plot.vegaLite({
      data: data.select("a"),
      transform: [{ lookup: "a", from: { data, key: "a", fields: ["b.c"] } }],
      ...points,
    }),
  ];
  for (const chart of charts) expect(JSON.stringify(chart)).not.toMatch(/Ann Lee|born/);
  expect(await charts[0]!.toHtml()).not.toContain("Ann Lee");
});

test.each([
  [{ encoding: { tooltip: [{ field: "who" }] } }, "a,who"],
  [{ encoding: { x: { sort: { field: "b.c" } } } }, "a,b_c"],
  [{ encoding: { color: { condition: { test: "datum['b.c'] > 3", value: "red" } } } }, "a,b_c"],
  [{ transform: [{ filter: "year(datum.born) > 0" }] }, "a,born"],
  [{ transform: [{ joinaggregate: [{ op: "argmax", field: "a", as: "top" }] }, { filter: "datum.top.who" }] }, "a,who"],
  [{ params: [{ name: "pick", select: { type: "point", fields: ["who"] } }] }, "a,who"],
  [{ mark: { size: { expr: "datum['b.c']" } } }, "a,b_c"],
  [{ mark: { tooltip: { content: "data" } } }, "a,b_c,who,born"],
  [{ params: [{ name: "pick", value: "a" }], transform: [{ filter: "datum[pick]" }] }, "a,b_c,who,born"],
])("%j keeps %s", async (fragment, fields) => {
  const chart = plot.vegaLite({ data, ...points }).with(fragment);
  expect(Object.keys(rowsOf(chart)[0]).join()).toBe(fields);
  expect(markCounts(await chart.toSvg()).symbol).toBe(2);
});
