import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Strips";
export const description = "Every value as a dot, spread across its category.";

const sprays = await datasets.load("InsectSprays");

export default plot.strip(sprays, { x: "spray", y: "count" });
