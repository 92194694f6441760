import { dataFrame } from "@ogive/data-frame";
import * as numeric from "@ogive/numeric";
import * as plot from "@ogive/plot";

export const section = "Area charts";
export const title = "Horizon graph";
export const description = "The part above 50 is folded down over the rest.";

const series = dataFrame({
  step: numeric.seq(1, 20),
  level: [28, 55, 43, 91, 81, 53, 19, 87, 52, 48, 24, 49, 87, 66, 17, 27, 68, 16, 49, 15],
});

export default plot.vegaLite({
  data: series.mutate((c) => ({ excess: c.level.sub(50) })),
  height: 80,
  encoding: { x: { field: "step", scale: { zero: false, nice: false } } },
  layer: ["level", "excess"].map((field) => ({
    mark: { type: "area", clip: true, orient: "vertical", interpolate: "monotone", opacity: 0.5 },
    encoding: { y: { field, scale: { domain: [0, 50] }, title: "level", stack: null } },
  })),
});
