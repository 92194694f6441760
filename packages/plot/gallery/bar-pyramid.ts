import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Bar charts";
export const title = "Population pyramid";
export const description = "The United States in 2000, with each sex on its own side.";

const population = await datasets.load("vega/population");
const census = population
  .where((c) => c.year.eq(2000))
  .addColumn("signed", (row) => (row.sex === 2 ? -1 : 1) * row.people!)
  .replaceColumn("sex", (code) => (code === 2 ? "Female" : "Male"));

export default plot.vegaLite({
  data: census,
  mark: "bar",
  height: 320,
  encoding: {
    x: { field: "signed", title: "People", axis: { labelExpr: "format(abs(datum.value), '~s')" } },
    y: { field: "age", type: "ordinal", sort: "descending" },
    color: { field: "sex" },
  },
});
