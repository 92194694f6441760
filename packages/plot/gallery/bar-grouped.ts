import { dataFrame } from "@ogive/data-frame";
import * as plot from "@ogive/plot";

export const section = "Bar charts";
export const title = "Grouped bars";
export const description = "An offset sets the groups side by side.";

const results = dataFrame({
  category: [..."AAABBBCCC"],
  group: [..."xyzxyzxyz"],
  value: [0.1, 0.6, 0.9, 0.7, 0.2, 1.1, 0.6, 0.1, 0.2],
});

export default plot.vegaLite({
  data: results,
  mark: "bar",
  encoding: {
    x: { field: "category", axis: { labelAngle: 0 } },
    xOffset: { field: "group" },
    y: { field: "value" },
    color: { field: "group" },
  },
});
