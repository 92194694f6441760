import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Bubbles";
export const description = "Deaths from each kind of natural disaster since 1900.";

const disasters = await datasets.load("vega/disasters");

export default plot.vegaLite({
  data: disasters.where((c) => c.Entity.ne("All natural disasters")),
  height: 360,
  mark: { type: "circle", opacity: 0.7, stroke: "black", strokeWidth: 0.5 },
  encoding: {
    x: { field: "Year", scale: { zero: false, padding: 24, nice: false }, axis: { format: "d", grid: false } },
    y: { field: "Entity", title: null },
    size: {
      field: "Deaths",
      scale: { rangeMax: 3000 },
      legend: { values: [100_000, 1_000_000, 3_000_000], symbolFillColor: "lightgray" },
    },
    color: { field: "Entity", legend: null },
  },
});
