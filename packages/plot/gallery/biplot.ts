import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";
import { pca } from "@ogive/stats";

export const section = "Model figures";
export const title = "Biplot";
export const description = "The US states and their rates of arrest, on two principal components.";

const arrests = await datasets.load("USArrests");

export default plot.biplot(pca(arrests.drop("state"), { scale: true }), { labels: arrests.col("state") });
