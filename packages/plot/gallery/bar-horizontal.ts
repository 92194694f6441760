import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Sorted bars";
export const description = "A mean for each category, with the longest at the top.";

const movies = await datasets.load("vega/movies");

export default plot.bar(movies, { x: "IMDB Rating", y: "Major Genre", aggregate: "mean", sort: "descending" });
