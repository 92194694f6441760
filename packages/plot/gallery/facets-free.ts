import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Panels with their own scales";
export const description = "Each panel has its own axes and bins, in the theme for print.";

export default plot.histogram(await datasets.load("iris"), {
  x: "Petal.Length",
  facet: "Species",
  facetScales: "free",
  theme: "print",
  width: 170,
});
