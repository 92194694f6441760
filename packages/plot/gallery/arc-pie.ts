import { dataFrame } from "@ogive/data-frame";
import * as plot from "@ogive/plot";

export const section = "Circular plots";
export const title = "Sectors";
export const description = "An angle for each amount.";

const parts = dataFrame({ part: [..."ABCDEF"], amount: [4, 6, 10, 3, 7, 8] });

export default plot.vegaLite({
  data: parts,
  width: 300,
  height: 300,
  mark: "arc",
  encoding: { theta: { field: "amount" }, color: { field: "part" } },
});
