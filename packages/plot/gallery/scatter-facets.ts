import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Facets";
export const description = "A panel for each species, with a lowess curve in each.";

const iris = await datasets.load("iris");

export default plot.scatter(iris, {
  x: "Sepal.Length",
  y: "Petal.Length",
  facet: "Species",
  trend: "lowess",
  width: 170,
});
