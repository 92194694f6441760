import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Violin plot";
export const description = "The density of each group, around its median and hinges.";

export default plot.violin(await datasets.load("iris"), { x: "Species", y: "Sepal.Length", color: "Species" });
