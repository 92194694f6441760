import * as datasets from "@ogive/datasets";
import * as dist from "@ogive/distributions";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Layers";
export const description = "A fitted gamma density over a histogram.";

const air = await datasets.load("airquality");
const fitted = dist.gamma.fit(air.col("Ozone"));

export default plot.layer(
  plot.histogram(air, { x: "Ozone", frequency: "density" }),
  plot.distribution(fitted, { xLimits: [0, 180] }),
);
