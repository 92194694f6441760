import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Histograms and densities";
export const title = "Histogram in two dimensions";
export const description = "Circles whose area counts the films in each pair of bins.";

const movies = await datasets.load("vega/movies");
const rated = movies.select("Rotten Tomatoes Rating", "IMDB Rating").dropMissing();

export default plot.vegaLite({
  data: rated,
  mark: "circle",
  encoding: {
    x: { field: "IMDB Rating", bin: { maxbins: 10 } },
    y: { field: "Rotten Tomatoes Rating", bin: { maxbins: 10 } },
    size: { aggregate: "count" },
  },
});
