import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Pairs";
export const description = "Every pair of columns. Drag in a panel to pick out rows in all.";

const iris = await datasets.load("iris");

export default plot.pairs(iris, { color: "Species" });
