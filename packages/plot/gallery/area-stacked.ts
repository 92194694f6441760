import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Area charts";
export const title = "Stacked areas";
export const description = "Unemployment in each industry.";

const jobless = await datasets.load("vega/unemployment-across-industries");

export default plot.vegaLite({
  data: jobless,
  mark: "area",
  encoding: {
    x: { field: "date", timeUnit: "yearmonth", title: null, axis: { format: "%Y" } },
    y: { field: "count", aggregate: "sum", title: "Unemployed (thousands)" },
    color: { field: "series", title: "Industry" },
  },
});
