import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";
import { hclust, scale } from "@ogive/stats";

export const section = "Model figures";
export const title = "Dendrogram";
export const description = "Cars clustered by Ward's method, and cut into three groups.";

const cars = await datasets.load("mtcars");
const tree = hclust(scale(cars.drop("model")).values, { linkage: "ward", labels: cars.col("model") });

export default plot.dendrogram(tree, { cut: { k: 3 } });
