import * as datasets from "@ogive/datasets";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Bubbles on a log axis";
export const description = "Area shows population, and a tooltip names the country.";

const countries = await datasets.load("vega/gapminder");
const latest = countries
  .where((c) => c.year.eq(2005))
  .withMetadata({
    fertility: { label: "Children for each woman" },
    life_expect: { label: "Life expectancy", unit: "years" },
    pop: { label: "Population" },
  });

export default plot.scatter(latest, {
  x: "fertility",
  y: "life_expect",
  size: "pop",
  color: "cluster",
  xScale: "log",
  tooltip: "country",
  opacity: 0.7,
});
