import { dataFrame } from "@ogive/data-frame";
import * as datasets from "@ogive/datasets";
import { lm } from "@ogive/models";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Ribbon";
export const description = "A band under a line, and a dashed rule across both.";

const cars = await datasets.load("cars");
const speeds = dataFrame({ speed: Array.from({ length: 22 }, (_, i) => 4 + i) });
const predicted = lm("dist ~ speed", cars)
  .predict(speeds, { interval: "prediction" })
  .addColumn("speed", speeds.col("speed"));

export default plot.layer(
  plot.ribbon(predicted, {
    x: "speed",
    lower: "lower",
    upper: "upper",
    xLabel: "Speed (mph)",
    yLabel: "Stopping distance (ft)",
  }),
  plot.line(predicted, { x: "speed", y: "fit" }),
  plot.rule({ y: 0, dashed: true }),
);
