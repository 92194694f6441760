import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Line charts";
export const title = "Line with a confidence band";
export const description = "Mean fuel economy by model year.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars,
  encoding: {
    x: { field: "Year", timeUnit: "year", title: "Model year" },
    y: { field: "Miles_per_Gallon", title: "Miles per gallon, mean and 95% CI" },
  },
  layer: [
    { mark: { type: "errorband", extent: "ci" } },
    { mark: "line", encoding: { y: { field: "Miles_per_Gallon", aggregate: "mean" } } },
  ],
});
