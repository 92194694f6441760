import { dataFrame } from "@ogive/data-frame";
import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Interaction";
export const title = "Countries through time";
export const description = "A slider sets the year, and pointing at a country shows its whole path.";

const countries = await datasets.load("vega/gapminder");
const regions = dataFrame({
  cluster: [0, 1, 2, 3, 4, 5],
  Region: [
    "South Asia",
    "Europe and Central Asia",
    "Sub-Saharan Africa",
    "America",
    "East Asia and Pacific",
    "Middle East and North Africa",
  ],
});

export default plot.vegaLite({
  data: countries,
  params: [{ name: "shown", value: 1980, bind: { input: "range", min: 1955, max: 2005, step: 5, name: "Year " } }],
  transform: [{ lookup: "cluster", from: { data: regions, key: "cluster", fields: ["Region"] } }],
  layer: [
    {
      data: { values: [{}] },
      mark: { type: "text", text: { expr: "shown" }, fontSize: 110, opacity: 0.08, aria: false },
    },
    {
      encoding: {
        x: { field: "fertility", title: "Children for each woman", scale: { domain: [0, 9] } },
        y: { field: "life_expect", title: "Life expectancy (years)", scale: { domain: [20, 85] } },
      },
      layer: [
        {
          transform: [{ filter: "datum.year === shown" }],
          params: [{ name: "pointed", select: { type: "point", fields: ["country"], on: "pointerover" } }],
          mark: { type: "circle", size: 110, opacity: 0.85 },
          encoding: { color: { field: "Region" }, tooltip: { field: "country" } },
        },
        {
          mark: { type: "line", color: "gray", tooltip: null },
          encoding: {
            detail: { field: "country" },
            order: { field: "year" },
            strokeWidth: { condition: { param: "pointed", empty: false, value: 2 }, value: 0 },
          },
        },
      ],
    },
  ],
});
