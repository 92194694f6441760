import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Density contours";
export const description = "Where the eruptions cluster, over the points themselves.";

const geyser = await datasets.load("faithful");
const where = { x: "eruptions", y: "waiting" } as const;

export default plot.layer(
  plot.contour(geyser, where),
  plot.scatter(geyser, { ...where, colors: "gray", opacity: 0.4 }),
);
