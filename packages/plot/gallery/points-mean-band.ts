import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Mean and spread";
export const description = "A rule at the mean, in a band of one standard deviation each way.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars,
  encoding: { y: { field: "Miles_per_Gallon", title: "Miles per gallon" } },
  layer: [
    { mark: "point", encoding: { x: { field: "Horsepower" } } },
    { mark: { type: "errorband", extent: "stdev", opacity: 0.15 } },
    { mark: "rule", encoding: { y: { field: "Miles_per_Gallon", aggregate: "mean" } } },
  ],
});
