import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Transforms";
export const title = "Cumulative counts";
export const description = "How many films have at most each rating.";

const movies = await datasets.load("vega/movies");
const ratings = movies.select("IMDB Rating").dropMissing();

export default plot.vegaLite({
  data: ratings,
  transform: [{ window: [{ op: "count", as: "Films" }], sort: [{ field: "IMDB Rating" }], frame: [null, 0] }],
  mark: { type: "area", interpolate: "step-after" },
  encoding: { x: { field: "IMDB Rating" }, y: { field: "Films", stack: null } },
});
