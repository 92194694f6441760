import * as datasets from "@ogive/datasets";
import { lm } from "@ogive/models";
import * as plot from "@ogive/plot";

export const section = "Model figures";
export const title = "Effects plot";
export const description = "What a model with an interaction predicts, with confidence bands and the data.";

const fit = lm("mpg ~ wt * factor(am) + hp", await datasets.load("mtcars"));

export default plot.effects(fit, { x: "wt", color: "am", points: true });
