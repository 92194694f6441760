import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Star";
export const description = "A ray for each measurement and a polygon for each species.";

const iris = await datasets.load("iris");

export default plot.star(iris, { y: ["Sepal.Length", "Sepal.Width", "Petal.Length", "Petal.Width"], color: "Species" });
