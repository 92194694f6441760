import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Ticks by category";
export const description = "The power of each car, by its number of cylinders.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars,
  mark: "tick",
  encoding: { x: { field: "Horsepower" }, y: { field: "Cylinders", type: "ordinal" } },
});
