import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Error bars and boxes";
export const title = "Standard deviations";
export const description = "Mean yields with one standard deviation each way.";

const barley = await datasets.load("vega/barley");

export default plot.vegaLite({
  data: barley,
  encoding: { x: { field: "yield", title: "Yield", scale: { zero: false } }, y: { field: "variety" } },
  layer: [
    { mark: { type: "errorbar", extent: "stdev" } },
    { mark: { type: "circle", size: 60, opacity: 1 }, encoding: { x: { field: "yield", aggregate: "mean" } } },
  ],
});
