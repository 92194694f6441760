import * as datasets from "@ogive/datasets";
import { lm } from "@ogive/models";
import * as plot from "@ogive/plot";

export const section = "Model figures";
export const title = "Regression diagnostics";
export const description = "Four checks of a linear model.";

const mtcars = await datasets.load("mtcars");

export default plot.diagnostics(lm("mpg ~ wt + hp", mtcars));
