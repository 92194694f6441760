import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Histogram";
export const description = "The same bins and counts as the statistic gives.";

const geyser = await datasets.load("faithful");

export default plot.histogram(geyser, { x: "waiting" });
