import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Densities";
export const description = "A kernel density estimate for each species.";

const penguins = await datasets.load("vega/penguins");

export default plot.density(penguins, { x: "Flipper Length (mm)", color: "Species" });
