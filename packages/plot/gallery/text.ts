import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Labels and a sloping rule";
export const description = "The strongest cars labelled with their power, and a line of given slope.";

const cars = await datasets.load("mtcars");

export default plot.layer(
  plot.scatter(cars, { x: "wt", y: "mpg" }),
  plot.text(
    cars.where((c) => c.hp.gt(250)),
    { x: "wt", y: "mpg", label: "hp", dy: -10 },
  ),
  plot.rule({ slope: -5.3, intercept: 37.3 }),
);
