import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Histograms and densities";
export const title = "Relative frequencies";
export const description = "Each bin's count divided by the total.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars.select("Horsepower").dropMissing(),
  transform: [
    { bin: true, field: "Horsepower", as: ["from", "to"] },
    { aggregate: [{ op: "count", as: "n" }], groupby: ["from", "to"] },
    { joinaggregate: [{ op: "sum", field: "n", as: "total" }] },
    { calculate: "datum.n / datum.total", as: "share" },
  ],
  mark: "bar",
  encoding: {
    x: { field: "from", bin: "binned", title: "Horsepower" },
    x2: { field: "to" },
    y: { field: "share", type: "quantitative", title: "Share of cars", axis: { format: "%" } },
  },
});
