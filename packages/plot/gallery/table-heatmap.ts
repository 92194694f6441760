import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Tables";
export const title = "Table of means";
export const description = "Mean power for each origin and number of cylinders.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars,
  width: { step: 64 },
  height: { step: 64 },
  mark: "rect",
  encoding: {
    x: { field: "Cylinders", type: "ordinal", axis: { labelAngle: 0 } },
    y: { field: "Origin" },
    color: { field: "Horsepower", aggregate: "mean" },
  },
});
