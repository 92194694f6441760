import { plot } from "ogive";

const MOST_SVG_ROWS = 20_000;

/** Draws a finished specification in the page, laid out for the room that it has. */
export function mount(spec: object, element: HTMLElement, maxWidth: number): Promise<plot.MountedPlot> {
  const rowCount = JSON.stringify(spec).split("},{").length;
  const renderer = rowCount > MOST_SVG_ROWS ? "canvas" : "svg";
  return plot.vegaLite(spec as plot.PlotSpec, { onWarning() {} }).mount(element, { renderer, maxWidth });
}
