import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Transforms";
export const title = "Far above the mean";
export const description = "Films rated over 2.5 points higher than the mean, which the rule marks.";

const movies = await datasets.load("vega/movies");

export default plot.vegaLite({
  data: movies.select("Title", "IMDB Rating").dropMissing(),
  height: { step: 18 },
  transform: [
    { joinaggregate: [{ op: "mean", field: "IMDB Rating", as: "typical" }] },
    { filter: "datum['IMDB Rating'] - datum.typical > 2.5" },
  ],
  layer: [
    {
      mark: "bar",
      encoding: {
        x: { field: "IMDB Rating" },
        y: { field: "Title", title: null, sort: { field: "IMDB Rating", order: "descending" } },
      },
    },
    {
      mark: { type: "rule", color: "#e69f00", size: 2 },
      encoding: { x: { field: "typical", aggregate: "min", title: "IMDB Rating" } },
    },
  ],
});
