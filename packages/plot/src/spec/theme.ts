import type { Json } from "./json.ts";

/** Okabe and Ito's (2008) colours, the darker first, and then some of Tol's (2021) muted set. */
export const PALETTE: readonly string[] = [
  ...["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000", "#f0e442"],
  ...["#332288", "#999933", "#882255", "#44aa99", "#ddcc77", "#aa4499", "#117733", "#cc6677"],
];

export const BLUE = "#0072b2";
export const ACCENT = "#d55e00";
export const INK = "#333333";
export const MUTED = "#8a8a8a";
export const SUBTITLE_COLOR = "#555555";
export const WIDTH = 480;
export const HEIGHT = 320;

/** Arimo, which the PNG renderer carries, has the same widths as the fonts before it. */
const FONT = "Helvetica, Arial, Arimo, sans-serif";

/** The defaults, under whatever `config` a specification has. */
export function theme(isSingleView: boolean): Json {
  const text = { labelColor: INK, labelFontSize: 12, titleColor: INK, titleFontSize: 13, titleFontWeight: "normal" };
  const [continuousWidth, continuousHeight] = isSingleView ? [WIDTH, HEIGHT] : [260, 200];
  return {
    font: FONT,
    background: "white",
    padding: 12,
    view: { continuousWidth, continuousHeight, step: 28, stroke: null },
    title: {
      anchor: "start",
      frame: "group",
      fontSize: 15,
      offset: 10,
      color: "#111111",
      subtitleColor: SUBTITLE_COLOR,
    },
    axis: {
      ...text,
      titlePadding: 8,
      gridColor: "#ebebeb",
      domainColor: MUTED,
      tickColor: MUTED,
      labelSeparation: 6,
      labelLimit: 260,
    },
    // With more ticks, overlap can hide every label that has a year.
    axisTemporal: { tickCount: 6 },
    legend: { ...text, titleLimit: 220, labelLimit: 240 },
    header: { ...text, labelFontWeight: "bold" },
    mark: { color: BLUE, tooltip: true },
    rule: { color: INK },
    text: { color: INK },
    // Without these, Vega-Lite drops a point whose colour or size is missing.
    scale: { invalid: { color: { value: "#c8c8c8" }, size: { value: 8 } } },
    countTitle: "Count",
    range: {
      category: PALETTE,
      ordinal: { scheme: "viridis", extent: [0, 0.85] },
      ramp: { scheme: "viridis", extent: [0, 0.9] },
      heatmap: { scheme: "viridis" },
    },
  };
}
