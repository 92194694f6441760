import * as datasets from "@ogive/datasets";
import { glm } from "@ogive/models";
import { Random } from "@ogive/numeric";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Jitter and a model's trend";
export const description = "Outcomes of 0 and 1 moved apart, under a logistic regression.";

export default plot.scatter(await datasets.load("mtcars"), {
  x: "wt",
  y: "am",
  jitter: { y: 0.03 },
  random: new Random(1),
  trend: (points) => glm("y ~ x", points, { family: "binomial" }),
  yFormat: "percent",
  yLabel: "Manual gearbox",
});
