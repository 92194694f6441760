import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";
import { boxplotStats } from "@ogive/stats";

export const section = "Error bars and boxes";
export const title = "Boxes from summaries";
export const description = "Rules, bars and ticks over numbers worked out beforehand.";

const penguins = await datasets.load("vega/penguins");
const boxes = ["Adelie", "Chinstrap", "Gentoo"].map((species) => ({
  species,
  ...boxplotStats(penguins.where((c) => c.Species.eq(species)).col("Body Mass (g)")),
}));

export default plot.vegaLite({
  data: { values: boxes },
  height: 150,
  encoding: {
    y: { field: "species", title: null },
    x: { type: "quantitative", title: "Body mass (g)", scale: { zero: false } },
  },
  layer: [
    { mark: "rule", encoding: { x: { field: "lower" }, x2: { field: "upper" } } },
    { mark: { type: "bar", size: 24 }, encoding: { x: { field: "q1" }, x2: { field: "q3" } } },
    { mark: { type: "tick", color: "white", size: 24, thickness: 2 }, encoding: { x: { field: "median" } } },
    { transform: [{ flatten: ["outliers"] }], mark: "point", encoding: { x: { field: "outliers" } } },
  ],
});
