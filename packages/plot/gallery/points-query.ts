import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Scatter plots";
export const title = "Query by sliders";
export const description = "Sliders pick out the cars of one year and engine size.";

const cars = await datasets.load("vega/cars");

export default plot.vegaLite({
  data: cars.mutate((c) => ({ Year: c.Year.year() })),
  encoding: { x: { field: "Horsepower" }, y: { field: "Miles_per_Gallon", title: "Miles per gallon" } },
  layer: [
    {
      params: [
        {
          name: "query",
          value: [{ Cylinders: 4, Year: 1977 }],
          select: { type: "point", fields: ["Cylinders", "Year"] },
          bind: {
            Cylinders: { input: "range", min: 3, max: 8, step: 1, name: "Cylinders " },
            Year: { input: "range", min: 1970, max: 1982, step: 1, name: "Year " },
          },
        },
      ],
      mark: { type: "circle", color: "lightgray" },
    },
    {
      transform: [{ filter: { param: "query" } }],
      mark: { type: "circle", size: 100 },
      encoding: { color: { field: "Origin", scale: { domain: ["Europe", "Japan", "USA"] } } },
    },
  ],
});
