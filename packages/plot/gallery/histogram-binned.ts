import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Histograms and densities";
export const title = "Binned by Vega-Lite";
export const description = "Film ratings in at most eight bins.";

const movies = await datasets.load("vega/movies");
const ratings = movies.select("IMDB Rating").dropMissing();

export default plot.vegaLite({
  data: ratings,
  mark: "bar",
  encoding: { x: { field: "IMDB Rating", bin: { maxbins: 8 }, title: "IMDB Rating" }, y: { aggregate: "count" } },
});
