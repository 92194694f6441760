import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Interaction";
export const title = "Cross-filter";
export const description = "Drag across one histogram to filter all three.";

const flights = await datasets.load("vega/flights-2k");

export default plot.vegaLite({
  data: flights.mutate((c) => ({ hour: c.date.hour() })).select("distance", "delay", "hour"),
  repeat: { column: ["distance", "delay", "hour"] },
  spec: {
    width: 190,
    height: 170,
    encoding: { x: { field: { repeat: "column" }, bin: { maxbins: 20 } }, y: { aggregate: "count" } },
    layer: [
      {
        params: [{ name: "brush", select: { type: "interval", encodings: ["x"] } }],
        mark: { type: "bar", color: "lightgray" },
      },
      { transform: [{ filter: { param: "brush" } }], mark: "bar" },
    ],
  },
});
