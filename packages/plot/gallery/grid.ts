import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "A grid of plots";
export const description = "Four views of one column.";

const quakes = await datasets.load("quakes");
const view = { x: "depth", width: 240, height: 150 } as const;

export default plot.grid(
  plot.histogram(quakes, view),
  plot.density(quakes, view),
  plot.ecdf(quakes, view),
  plot.qq(quakes, view),
  { title: "Earthquakes near Fiji" },
);
