import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Shares of each bar";
export const description = "Colours piled up to 100%, with the bars in a given order.";

const penguins = await datasets.load("vega/penguins");

export default plot.bar(penguins, {
  y: "Island",
  color: "Species",
  stack: "normalize",
  sort: ["Torgersen", "Dream"],
  width: "container",
});
