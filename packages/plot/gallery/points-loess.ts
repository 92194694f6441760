import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Loess by Vega-Lite";
export const description = "A local regression through two sets of film ratings.";

const movies = await datasets.load("vega/movies");
const rated = movies.select("Rotten Tomatoes Rating", "IMDB Rating").dropMissing();

export default plot.vegaLite({
  data: rated,
  encoding: { x: { field: "Rotten Tomatoes Rating" }, y: { field: "IMDB Rating" } },
  layer: [
    { mark: { type: "circle", opacity: 0.3 } },
    { transform: [{ loess: "IMDB Rating", on: "Rotten Tomatoes Rating" }], mark: { type: "line", color: "#d55e00" } },
  ],
});
