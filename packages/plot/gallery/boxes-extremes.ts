import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Error bars and boxes";
export const title = "Whiskers to the extremes";
export const description = "Vega-Lite's box plot, reaching the least and greatest values.";

const penguins = await datasets.load("vega/penguins");

export default plot.vegaLite({
  data: penguins,
  width: 300,
  mark: { type: "boxplot", extent: "min-max", size: 44 },
  encoding: {
    x: { field: "Species", axis: { labelAngle: 0 } },
    y: { field: "Body Mass (g)", scale: { zero: false } },
    color: { field: "Species", legend: null },
  },
});
