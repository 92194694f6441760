import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "Histograms and densities";
export const title = "Stacked densities";
export const description = "Body mass of three species, piled up.";

const penguins = await datasets.load("vega/penguins");

export default plot.vegaLite({
  data: penguins,
  height: 160,
  transform: [{ density: "Body Mass (g)", groupby: ["Species"], extent: [2500, 6500] }],
  mark: "area",
  encoding: {
    x: { field: "value", title: "Body mass (g)" },
    y: { field: "density", stack: "zero" },
    color: { field: "Species" },
  },
});
