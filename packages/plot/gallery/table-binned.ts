import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Tables";
export const title = "Binned table";
export const description = "Films counted in a fine grid of two ratings.";

const movies = await datasets.load("vega/movies");
const rated = movies.select("Rotten Tomatoes Rating", "IMDB Rating").dropMissing();

export default plot.vegaLite({
  data: rated,
  mark: "rect",
  encoding: {
    x: { field: "IMDB Rating", bin: { maxbins: 60 } },
    y: { field: "Rotten Tomatoes Rating", bin: { maxbins: 40 } },
    color: { aggregate: "count" },
  },
});
