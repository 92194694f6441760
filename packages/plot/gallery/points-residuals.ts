import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Distance from the mean";
export const description = "Each film's rating less the mean, by its release date.";

const movies = await datasets.load("vega/movies");
const films = movies
  .select("Release Date", "IMDB Rating")
  .dropMissing()
  .where((c) => c("Release Date").year().lt(2019))
  .mutate((c) => ({ "Above the mean": c("IMDB Rating").sub(c("IMDB Rating").mean()) }));

export default plot.vegaLite({
  data: films,
  mark: { type: "point", size: 16 },
  encoding: {
    x: { field: "Release Date" },
    y: { field: "Above the mean" },
    color: { field: "Above the mean", scale: { domainMid: 0 } },
  },
});
