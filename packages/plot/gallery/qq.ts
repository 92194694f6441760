import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Normal quantiles";
export const description = "A skewed sample bends away from the line through its quartiles.";

const air = await datasets.load("airquality");

export default plot.qq(air.dropMissing("Ozone"), { y: "Ozone" });
