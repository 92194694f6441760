import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Mosaic plot";
export const description = "A table of counts, in which each tile's area is its share of the rows.";

export default plot.mosaic(await datasets.load("mtcars"), { x: "cyl", y: "gear" });
