import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Empirical distributions";
export const description = "The share of each group at or below each value.";

const iris = await datasets.load("iris");

export default plot.ecdf(iris, { x: "Sepal.Length", color: "Species", legend: "bottom-right" });
