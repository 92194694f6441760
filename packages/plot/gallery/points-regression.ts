import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Regression by Vega-Lite";
export const description = "A fitted line, with its R² in the corner.";

const movies = await datasets.load("vega/movies");
const rated = movies.select("Rotten Tomatoes Rating", "IMDB Rating").dropMissing();
const encoding = { x: { field: "Rotten Tomatoes Rating" }, y: { field: "IMDB Rating" } };
const fit = { regression: "IMDB Rating", on: "Rotten Tomatoes Rating" };

export default plot.vegaLite({
  data: rated,
  layer: [
    { mark: { type: "circle", opacity: 0.3 }, encoding },
    { transform: [fit], mark: { type: "line", color: "#d55e00" }, encoding },
    {
      transform: [
        { ...fit, params: true },
        { calculate: "'R² = ' + format(datum.rSquared, '.2f')", as: "note" },
      ],
      mark: { type: "text", x: "width", y: -8, align: "right", fontSize: 13 },
      encoding: { text: { field: "note" } },
    },
  ],
});
