import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";
import { pca } from "@ogive/stats";

export const section = "Model figures";
export const title = "Scree plot";
export const description = "How much of the variance each principal component holds.";

const mtcars = await datasets.load("mtcars");

export default plot.scree(pca(mtcars.drop("model"), { scale: true }));
