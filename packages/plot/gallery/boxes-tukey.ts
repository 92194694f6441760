import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Error bars and boxes";
export const title = "Whiskers and outliers";
export const description = "Vega-Lite's box plot, with Tukey's whiskers.";

const penguins = await datasets.load("vega/penguins");

export default plot.vegaLite({
  data: penguins,
  width: 300,
  mark: { type: "boxplot", size: 44 },
  encoding: {
    x: { field: "Species", axis: { labelAngle: 0 } },
    y: { field: "Body Mass (g)", scale: { zero: false } },
    color: { field: "Species", legend: null },
  },
});
