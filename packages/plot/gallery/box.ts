import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Box plots";
export const description = "Tukey's boxes, side by side within each dose.";

const teeth = await datasets.load("ToothGrowth");

export default plot.box(teeth, { x: "dose", y: "len", color: "supp" });
