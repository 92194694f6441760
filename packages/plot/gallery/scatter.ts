import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Scatter plot with trends";
export const description = "A least-squares line and its confidence band for each group.";

const mtcars = await datasets.load("mtcars");

export default plot.scatter(mtcars, { x: "wt", y: "mpg", color: "cyl", trend: "lm" });
