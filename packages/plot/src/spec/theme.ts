import { checkChoice } from "@ogive/numeric/internal";
import { type Json, merge } from "./json.ts";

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
export const MISSING_COLOR = "#b4b4b4";
/** The pixels for each category on an axis that has no set length. */
export const STEP = 28;
export const WIDTH = 480;
export const HEIGHT = 320;

/** Arimo, which the PNG renderer carries, has the same widths as the fonts before it. */
const FONT = "Helvetica, Arial, Arimo, sans-serif";

/** The look of a plot: on white, on near black, or in black and greys with no grid. */
export type ThemeName = "light" | "dark" | "print";

export interface Theme {
  /** The colours of categories. A theme with none gives them the steps of its ramp. */
  readonly palette: readonly string[] | undefined;
  /** Evenly spaced stops of the colours of ordered levels. */
  readonly ramp: readonly string[];
  readonly missing: string;
  /** What takes the place of each colour or scheme of the light theme, in which charts are written. */
  readonly swaps: Readonly<Record<string, string>>;
  readonly config: Json;
}

/** Viridis (van der Walt and Smith, 2015), short of its palest yellow. */
const VIRIDIS = ["#440154", "#482475", "#414487", "#355f8d", "#2a788e", "#21918c", "#22a884", "#44bf70", "#7ad151", "#bddf26"]; // prettier-ignore
const GRID = "#ebebeb";
const TITLE_COLOR = "#111111";

function darkTheme(): Theme {
  const swaps: Record<string, string> = {
    ...{ white: "#1b1b1f", [INK]: "#dcdcdc", [TITLE_COLOR]: "#f5f5f5", [SUBTITLE_COLOR]: "#b0b0b0", [GRID]: "#35353b" },
    ...{ [BLUE]: "#56b4e9", [ACCENT]: "#f0803c", "#56b4e9": "#2f7fd0", "#000000": "#ffffff", "#dddddd": "#4a4a50" },
    ...{ "#332288": "#8877ee", "#882255": "#c2558a", "#117733": "#55bb55" },
  };
  const ramp = [...VIRIDIS.slice(3), "#fde725"];
  const palette = PALETTE.map((color) => swaps[color] ?? color);
  return { palette, ramp, missing: "#77777c", swaps, config: { range: { ordinal: ramp, ramp } } };
}

function printTheme(): Theme {
  const ramp = ["#000000", "#a8a8a8"];
  const swaps = { [INK]: "#000000", [BLUE]: "#000000", [ACCENT]: "#666666", blues: "greys" };
  const category = ["#000000", "#999999", "#555555", "#cccccc", "#333333", "#777777"];
  const shades = { scheme: "greys", extent: [0.25, 1] };
  const [solid, range] = [{ color: "#8c8c8c" }, { category, ordinal: shades, ramp: shades, heatmap: shades }];
  const config = {
    axis: { grid: false, domainColor: "#000000", tickColor: "#000000" },
    bar: solid,
    rect: solid,
    area: solid,
    range,
  };
  return { palette: undefined, ramp, missing: "#dedede", swaps, config };
}

export function themeNamed(name: unknown = "light"): Theme {
  const choice = checkChoice(name as ThemeName, ["light", "dark", "print"], "theme");
  if (choice !== "light") return choice === "dark" ? darkTheme() : printTheme();
  return { palette: PALETTE, ramp: VIRIDIS, missing: MISSING_COLOR, swaps: {}, config: {} };
}

/** The defaults, under whatever `config` a specification has. */
export function configOf({ palette = PALETTE, swaps, config }: Theme, isSingleView: boolean): Json {
  const own = (color: string): string => swaps[color] ?? color;
  const [ink, muted] = [own(INK), own(MUTED)];
  // A limit of 0 is none: labels that were cut short could read alike.
  const text = {
    labelColor: ink,
    labelFontSize: 12,
    labelLimit: 0,
    titleColor: ink,
    titleFontSize: 13,
    titleFontWeight: "normal",
  };
  const [continuousWidth, continuousHeight] = isSingleView ? [WIDTH, HEIGHT] : [260, 200];
  const defaults = {
    font: FONT,
    background: own("white"),
    padding: 12,
    view: { continuousWidth, continuousHeight, step: STEP, stroke: null },
    title: {
      anchor: "start",
      frame: "group",
      fontSize: 15,
      offset: 10,
      color: own(TITLE_COLOR),
      subtitleColor: own(SUBTITLE_COLOR),
    },
    axis: {
      ...text,
      titlePadding: 8,
      gridColor: own(GRID),
      domainColor: muted,
      tickColor: muted,
      labelSeparation: 6,
      maxExtent: 2000,
    },
    // With more ticks, overlap can hide every label that has a year.
    axisTemporal: { tickCount: 6 },
    legend: {
      ...text,
      titleLimit: 0,
      symbolOpacity: 1,
      gradientOpacity: 1,
      symbolLimit: 0,
      symbolBaseFillColor: own(MUTED),
    },
    header: { ...text, labelFontWeight: "bold" },
    mark: { color: own(BLUE), tooltip: true },
    rule: { color: ink },
    text: { color: ink },
    // Without these, Vega-Lite drops a point whose colour or size is missing.
    scale: { invalid: { color: { value: "#c8c8c8" }, size: { value: 8 } } },
    countTitle: "Count",
    range: {
      category: palette,
      ordinal: { scheme: "viridis", extent: [0, 0.85] },
      ramp: { scheme: "viridis", extent: [0, 0.9] },
      heatmap: { scheme: "viridis" },
    },
  };
  return merge(defaults, config);
}
