import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Layered plots";
export const title = "Histogram with its mean";
export const description = "A rule over the bins.";

const movies = await datasets.load("vega/movies");
const ratings = movies.select("IMDB Rating").dropMissing();

export default plot.vegaLite({
  data: ratings,
  encoding: { x: { field: "IMDB Rating", title: "IMDB Rating" } },
  layer: [
    { mark: "bar", encoding: { x: { field: "IMDB Rating", bin: true }, y: { aggregate: "count" } } },
    { mark: { type: "rule", color: "#e69f00", size: 3 }, encoding: { x: { field: "IMDB Rating", aggregate: "mean" } } },
  ],
});
