import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Area charts";
export const title = "Stream graph";
export const description = "Areas piled around their middle.";

const jobless = await datasets.load("vega/unemployment-across-industries");

export default plot.vegaLite({
  data: jobless,
  mark: "area",
  encoding: {
    x: { field: "date", timeUnit: "yearmonth", title: null, axis: { format: "%Y" } },
    y: { field: "count", aggregate: "sum", stack: "center", axis: null },
    color: { field: "series", title: "Industry" },
  },
});
