import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Text marks";
export const description = "Each car is the first letter of its origin.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars.mutate((c) => ({ initial: c.Origin.slice(0, 1) })),
  mark: "text",
  encoding: {
    x: { field: "Horsepower" },
    y: { field: "Miles_per_Gallon", title: "Miles per gallon" },
    color: { field: "Origin" },
    text: { field: "initial" },
  },
});
