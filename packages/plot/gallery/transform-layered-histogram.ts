import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Transforms";
export const title = "Counts over running totals";
export const description = "A histogram in front of its cumulative form.";

const movies = await datasets.load("vega/movies");
const ratings = movies.select("IMDB Rating").dropMissing();

export default plot.vegaLite({
  data: ratings,
  transform: [
    { bin: true, field: "IMDB Rating", as: ["from", "to"] },
    { aggregate: [{ op: "count", as: "In the bin" }], groupby: ["from", "to"] },
    { window: [{ op: "sum", field: "In the bin", as: "So far" }], sort: [{ field: "from" }] },
  ],
  encoding: { x: { field: "from", bin: "binned", title: "IMDB Rating" }, x2: { field: "to" } },
  layer: ["So far", "In the bin"].map((field) => ({
    mark: "bar",
    encoding: { y: { field, title: "Films" }, color: { datum: field } },
  })),
});
