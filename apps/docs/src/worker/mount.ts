import { plot } from "ogive";

const MOST_SVG_ROWS = 20_000;

/** Draws a finished specification in the page. */
export function mount(spec: object, element: HTMLElement): Promise<plot.MountedPlot> {
  const rowCount = JSON.stringify(spec).split("},{").length;
  const renderer = rowCount > MOST_SVG_ROWS ? "canvas" : "svg";
  return plot.vegaLite(spec as plot.PlotSpec, { onWarning() {} }).mount(element, { renderer });
}
