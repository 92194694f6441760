import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Heat map";
export const description = "The mean of one column for each pair of categories.";

const barley = await datasets.load("vega/barley");

export default plot.heatmap(barley, { x: "variety", y: "site", color: "yield" });
