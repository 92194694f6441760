import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Model figures";
export const title = "Missing values";
export const description = "Which measurements are missing together in a trial, and how often.";

export default plot.missingness(await datasets.load("pbc"));
