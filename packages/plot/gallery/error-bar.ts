import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Error bars";
export const description = "Means with Student's 95% confidence intervals.";

const teeth = await datasets.load("ToothGrowth");

export default plot.errorBar(teeth, { x: "dose", y: "len", color: "supp" });
