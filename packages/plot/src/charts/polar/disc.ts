import { checkBoolean, checkChoice, checkNumber, checkString } from "@ogive/numeric/internal";
import { formatOf, limitsOf } from "../../parts/axes.ts";
import { type Layer, panelSize } from "../../parts/figure.ts";
import type { AxesOptions, FigureOptions } from "../../parts/options.ts";
import { CAPTION, guidesOn, roundValues, SEGMENT } from "../../parts/plane.ts";
import { rigidCanvas } from "../../parts/rigid-canvas.ts";
import type { Factor, Field } from "../../parts/variables.ts";
import type { Json } from "../../spec/json.ts";
import { INK } from "../../spec/theme.ts";
import { LINE_HEIGHT, wrap } from "../../spec/wrap.ts";
import { textWidth } from "../../render/text-width.ts";
import type { Dial } from "./dial.ts";

/** The options of the circle on which a polar chart is drawn. */
export interface DiscOptions extends FigureOptions, Pick<AxesOptions, "xLabel" | "yLabel" | "yFormat"> {
  /** Where the angle zero lies, in degrees clockwise from the top: 0 by default, and 90 for radians. */
  start?: number;
  /** Whether angles grow clockwise, as they do by default unless they are radians. */
  clockwise?: boolean;
  /** `"linear"` by default. With `"sqrt"` a bar's area, and not its length, shows its value. */
  yScale?: "linear" | "sqrt";
  /** The values at the centre and at the rim. They must hold all that is drawn. */
  yLimits?: readonly [number, number];
}

export const DISC_OPTIONS: readonly string[] = [
  "start",
  "clockwise",
  "xLabel",
  "yLabel",
  "yFormat",
  "yScale",
  "yLimits",
];

/** A circle with its rings, spokes and labels. */
export interface Disc {
  readonly size: { width: number; height: number };
  readonly plane: Json;
  readonly grid: Layer[];
  readonly labels: Layer[];
  /** Radians clockwise from the top. */
  angle(turn: number): number;
  /** Pixels from the centre. */
  distance(value: number): number;
  at(turn: number, value: number): { across: number; up: number };
}

/** The values at the centre and the rim, and those of the rings. The centre is zero unless a value is below it. */
function ringsOf([low, high]: [number, number], y: Field, options: DiscOptions): { ends: number[]; rings: number[] } {
  const limits = limitsOf(options, "y");
  if (limits && (low < limits[0] || high > limits[1]))
    throw new RangeError(`yLimits must hold all that a polar chart draws, which is from ${low} to ${high}.`);
  const span = limits ?? [Math.min(0, low), Math.max(0, high) || (low < 0 ? 0 : 1)];
  const round = roundValues(span[0], span[1], 5).filter((ring) => !y.whole || Number.isInteger(ring));
  // The least of some negative values stays off the centre, where it would have no angle.
  const centre = low < 0 ? low - 0.15 * (span[1] - low) : 0;
  const ends = limits ?? [centre, Math.max(span[1], round.at(-1) ?? 0)];
  return { ends, rings: round.filter((ring) => ring > ends[0]! && ring <= ends[1]!) };
}

export function discOf(
  { dial, x, y, span, facet }: { dial: Dial; x: Field; y: Field; span: [number, number]; facet?: Factor | undefined },
  options: DiscOptions,
): Disc {
  const start = checkNumber(options.start ?? (dial.isMathematical ? 90 : 0), "start") / 360;
  const way = checkBoolean(options.clockwise ?? !dial.isMathematical, "clockwise") ? 1 : -1;
  const isRoot = checkChoice(options.yScale ?? "linear", ["linear", "sqrt"], "yScale") === "sqrt";
  if (isRoot && span[0] < 0) throw new RangeError('A "sqrt" radius cannot show negative values.');
  const { ends, rings } = ringsOf(span, y, options);
  const [centre, rim] = ends.map((end) => (isRoot ? Math.sqrt(end) : end)) as [number, number];

  // Many labels lie along their spokes, and the circle grows until they fit.
  const isRadial = dial.spokes.length > 16;
  const texts = dial.spokes.map(({ text }) => wrap(text, isRadial ? 220 : dial.spokes.length > 8 ? 130 : 160));
  const tallest = texts.reduce((most, { length }) => Math.max(most, length), 1) * LINE_HEIGHT;
  const needed = (texts.length * (tallest + (isRadial ? 1 : 10))) / Math.PI;
  const side = Math.ceil(Math.min(1400, Math.max(facet ? 200 : 320, needed)));
  const widest = Math.max(...texts.flat().map((line) => textWidth(line, 12)));
  const margin = { across: widest + 10, up: (isRadial ? widest : tallest) + 10 };
  const size = { width: side + 2 * margin.across, height: side + 2 * margin.up };
  const panel = panelSize(options, size);
  const pixels = Math.max(20, Math.min(panel.width / 2 - margin.across, panel.height / 2 - margin.up));
  const angle = (turn: number): number => 2 * Math.PI * (start + way * turn);
  const distance = (value: number): number =>
    (pixels * ((isRoot ? Math.sqrt(value) : value) - centre)) / (rim - centre);
  const placed = (turn: number, from: number): { across: number; up: number } => ({
    across: Number(((from / pixels) * Math.sin(angle(turn))).toFixed(5)),
    up: Number(((from / pixels) * Math.cos(angle(turn))).toFixed(5)),
  });
  const names = dial.spokes.map(({ middle: turn }, i) => {
    const [{ across, up }, lines] = [placed(turn, pixels), texts[i]!];
    const degrees = (((angle(turn) * 180) / Math.PI) % 360) + (across < 0 ? 450 : 630);
    const extra = ((lines.length - 1) * LINE_HEIGHT) / 2;
    const lift = Math.abs(across) < 0.1 ? up : up ** 3;
    return {
      ...placed(turn, pixels + 7),
      caption: lines.join("\n"),
      end: isRadial ? (across < 0 ? "right" : "left") : across > 0.1 ? "left" : across < -0.1 ? "right" : "center",
      start: isRadial ? degrees % 360 : 0,
      offset: isRadial ? -extra : -extra - lift * (extra + 6),
    };
  });

  const plane = rigidCanvas(pixels, panel, options);
  const guide = guidesOn(plane, facet);
  const circles = [...new Set([...rings, ends[1]!])].map((ring) => ({
    across: 0,
    up: 0,
    n: (2 * distance(ring)) ** 2,
  }));
  const spokes = dial.spokes.map(({ turn }) => ({ ...placed(turn, pixels), across2: 0, up2: 0 }));
  const figures = rings.map((height) => ({ across: 0, up: distance(height) / pixels, height }));
  const format = formatOf(options, "y", false) ?? (Math.abs(rim) < 1e-6 || Math.abs(rim) >= 1e12 ? "~g" : ",.12~r");
  const figure = { type: "text", fontSize: 11, align: "left", dx: 3, dy: 8 };
  const number = { text: { field: "height", type: "quantitative", format } };
  const titled = (axis: "x" | "y", field: Field, lead: string): string[] => {
    const label = options[`${axis}Label`];
    return label === null
      ? []
      : wrap(`${lead}: ${checkString(label ?? field.title, `${axis}Label`)}`, Math.max(200, panel.width), 13);
  };
  const key = [...titled("x", x, "Angle"), ...titled("y", y, "Radius")];
  const lines = { type: "text", color: INK, lineBreak: "\n" };
  const turned = { align: { expr: "datum.end" }, angle: { expr: "datum.start" }, dy: { expr: "datum.offset" } };
  const foot = { across: 0, up: -1 - (margin.up + 8) / pixels, caption: key.join("\n") };
  return {
    size,
    plane,
    angle,
    distance,
    at: (turn, value) => placed(turn, distance(value)),
    grid: [
      guide(circles, { type: "point", color: "#dddddd", strokeWidth: 1, opacity: 1, size: { expr: "datum.n" } }),
      guide(spokes, { type: "rule", color: "#dddddd" }, SEGMENT),
    ],
    labels: [
      guide(
        figures,
        { ...figure, fill: "white", stroke: "white", strokeWidth: 3, strokeJoin: "round", opacity: 0.8 },
        number,
      ),
      guide(figures, { ...figure, color: INK }, number),
      guide(names, { ...lines, fontSize: 12, lineHeight: LINE_HEIGHT, ...turned }, CAPTION),
      guide(key.length > 0 ? [foot] : [], { ...lines, fontSize: 13, lineHeight: 16, baseline: "top" }, CAPTION),
    ],
  };
}
