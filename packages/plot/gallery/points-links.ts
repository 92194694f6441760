import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Links";
export const description = "Clicking a car searches Wikipedia for it.";

const cars = await datasets.load("vega/cars");
const linked = cars.addColumn(
  "link",
  (car) => `https://en.wikipedia.org/w/index.php?search=${encodeURIComponent(car.Name!)}`,
);

export default plot.vegaLite({
  data: linked,
  mark: "point",
  encoding: {
    x: { field: "Horsepower" },
    y: { field: "Miles_per_Gallon", title: "Miles per gallon" },
    color: { field: "Origin" },
    tooltip: { field: "Name" },
    href: { field: "link" },
  },
});
