import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Correlations";
export const description = "Every pair of numeric columns.";

const mtcars = await datasets.load("mtcars");

export default plot.correlogram(mtcars);
