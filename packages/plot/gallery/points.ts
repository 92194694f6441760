import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Points";
export const description = "Fuel economy against power.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars,
  mark: "point",
  encoding: { x: { field: "Horsepower" }, y: { field: "Miles_per_Gallon", title: "Miles per gallon" } },
});
