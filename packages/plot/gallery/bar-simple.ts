import { dataFrame } from "@ogive/data-frame";
import * as plot from "@ogive/plot";

export const section = "Bar charts";
export const title = "Simple bars";
export const description = "One bar for each row of a small frame.";

const scores = dataFrame({ team: [..."ABCDEFGHI"], score: [28, 55, 43, 91, 81, 53, 19, 87, 52] });

export default plot.vegaLite({
  data: scores,
  mark: "bar",
  width: { step: 44 },
  encoding: { x: { field: "team", axis: { labelAngle: 0 } }, y: { field: "score" } },
});
