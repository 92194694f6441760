import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Bars";
export const description = "Rows counted by category and piled up by colour.";

const penguins = await datasets.load("vega/penguins");

export default plot.bar(penguins, { x: "Island", color: "Species" });
