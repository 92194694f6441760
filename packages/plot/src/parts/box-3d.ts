import { checkNumber, formatNumber } from "@ogive/numeric/internal";
import type { Json } from "../spec/json.ts";
import { INK } from "../spec/theme.ts";
import { timeLabels } from "../spec/time-labels.ts";
import { wrap } from "../spec/wrap.ts";
import { textWidth } from "../render/text-width.ts";
import { calendarEdges } from "./calendar-edges.ts";
import type { Layer } from "./figure.ts";
import { CAPTION, guidesOn, roundValues, SEGMENT, spanOf } from "./plane.ts";
import type { Factor, Field } from "./variables.ts";

/** From where a chart in three dimensions is seen. */
export interface ViewpointOptions {
  /** Degrees by which the box is turned about its upright axis; 35 by default. */
  azimuth?: number;
  /** Degrees above the floor from which it is seen; 22 by default. */
  elevation?: number;
}

/** A place in the box, each coordinate from -1 to 1. */
export type Place = readonly [x: number, y: number, z: number];

/** A parallel projection. `position` grows towards the viewer. */
export type Projection = (place: Place) => Record<"across" | "up" | "position", number>;

/** One edge of the box. */
export interface BoxAxis {
  readonly title: string;
  scaled(value: number): number;
  readonly ticks: readonly [at: number, text: string][];
}

export function projection({ azimuth = 35, elevation = 22 }: ViewpointOptions): Projection {
  const turn = (checkNumber(azimuth, "azimuth") * Math.PI) / 180;
  const tilt = (checkNumber(elevation, "elevation", { min: 0, max: 90 }) * Math.PI) / 180;
  return ([x, y, z]) => {
    const depth = x * Math.sin(turn) + y * Math.cos(turn);
    return {
      across: x * Math.cos(turn) - y * Math.sin(turn),
      up: z * Math.cos(tilt) + depth * Math.sin(tilt),
      position: z * Math.sin(tilt) - depth * Math.cos(tilt),
    };
  };
}

export function segment(project: Projection, from: Place, to: Place): Json {
  return { ...project(from), across2: project(to).across, up2: project(to).up };
}

/** An axis that reaches the round values around `values` or, if it is `tight`, ends where they do. */
export function boxAxis(field: Field, values: Float64Array, tight = false): BoxAxis {
  const span = spanOf(values);
  const isTime = field.type === "temporal";
  const edges = isTime ? calendarEdges(values, span, 5) : roundValues(...span, 4);
  const [low, high] = tight ? span : [edges[0]!, edges.at(-1)!];
  const scaled = (value: number): number => (2 * (value - low)) / (high - low) - 1;
  const inside = edges.filter((edge) => edge >= low && edge <= high && (!field.whole || Number.isInteger(edge)));
  const ticks = inside.length > (tight ? 1 : 0) ? inside : tight ? span : edges;
  const digits = 4 + Math.max(0, Math.ceil(Math.log10(Math.abs(low) / (high - low))));
  const texts = isTime
    ? timeLabels(ticks)
    : ticks.map((tick) => formatNumber(tick, Math.min(15, digits)).replace(/^-/, "−"));
  return { title: field.title, scaled, ticks: ticks.map((tick, i) => [scaled(tick), texts[i]!]) };
}

/** The ruled walls of the box, and its labels, on a `plane` with `pixels` to a unit across. */
export function boxGuides(
  axes: readonly BoxAxis[],
  project: Projection,
  { plane, pixels, facet }: { plane: Json; pixels: number; facet: Factor | undefined },
): { walls: Layer; labels: Layer[] } {
  // The walls stand on the far sides, the floor's labels on the near sides, and the height's on the leftmost edge.
  const near = (place: Place): number => (project(place).position > 0 ? 1 : -1);
  const [nearX, nearY] = [near([1, 0, 0]), near([0, 1, 0])];
  const left = project([nearX, -nearY, 0]).across < 0 ? [nearX, -nearY] : [-nearX, nearY];
  const line = (from: Place, to: Place): Json => segment(project, from, to);
  const [xTicks, yTicks, zTicks] = axes.map(({ ticks }) => [...new Set([-1, ...ticks.map(([at]) => at), 1])]);
  const grid = [
    ...xTicks!.flatMap((x) => [line([x, -1, -1], [x, 1, -1]), line([x, -nearY, -1], [x, -nearY, 1])]),
    ...yTicks!.flatMap((y) => [line([-1, y, -1], [1, y, -1]), line([-nearX, y, -1], [-nearX, y, 1])]),
    ...zTicks!.flatMap((z) => [line([-1, -nearY, z], [1, -nearY, z]), line([-nearX, -1, z], [-nearX, 1, z])]),
  ];
  const edges = [
    (at: number): Place => [at, nearY, -1],
    (at: number): Place => [nearX, at, -1],
    (at: number): Place => [left[0]!, left[1]!, at],
  ];
  const [ticks, titles]: [Json[], Json[]] = [[], []];
  const written: { x: number; y: number; width: number }[] = [];
  /** Writes a tick's label unless it would run into one that is there. */
  const write = ({ across, up }: Json, caption: string): void => {
    const [x, y, width] = [(across as number) * pixels, (up as number) * pixels, textWidth(caption, 11)];
    if (written.some((other) => Math.abs(other.y - y) < 11 && Math.abs(other.x - x) < (other.width + width) / 2 + 5))
      return;
    written.push({ x, y, width });
    ticks.push({ across, up, caption });
  };
  [2, 0, 1].forEach((i) => {
    const axis = axes[i]!;
    const [from, to] = [project(edges[i]!(-1)), project(edges[i]!(1))];
    const length = Math.hypot(to.across - from.across, to.up - from.up);
    // An edge that is seen from its end has no room for labels.
    if (length < 0.3) return;
    const [runX, runY] = [(to.across - from.across) / length, (to.up - from.up) / length];
    const middle = project(edges[i]!(0));
    const side = i < 2 && Math.abs(runX) > 0.01 ? Math.sign(runX) : Math.sign(runY * middle.across);
    const [outX, outY] = [side * runY, -side * runX];
    const away = (at: number, gap: number): Json => {
      const { across, up } = project(edges[i]!(at));
      return { across: across + (outX * gap) / pixels, up: up + (outY * gap) / pixels };
    };
    const depths = axis.ticks.map(([, text]) => Math.abs(outX) * textWidth(text, 11) + Math.abs(outY) * 11);
    axis.ticks.forEach(([at, caption], k) => write(away(at, 9 + depths[k]! / 2), caption));
    const lines = wrap(axis.title, Math.max(120, 0.9 * length * pixels), 13);
    const angle = Math.abs(runX) <= 0.01 ? 270 : (360 - (Math.atan(runY / runX) * 180) / Math.PI) % 360;
    const gap = 17 + Math.max(...depths) + 7.5 * lines.length;
    titles.push({ ...away(0, gap), caption: lines.join("\n"), offset: angle, n: lines.length });
  });
  const guide = guidesOn(plane, facet);
  const slanted = { angle: { expr: "datum.offset" }, lineBreak: "\n", dy: { expr: "7.5 - 7.5 * datum.n" } };
  return {
    walls: guide(grid, { type: "rule", color: "#dddddd" }, SEGMENT),
    labels: [
      guide(ticks, { type: "text", color: INK }, CAPTION),
      guide(titles, { type: "text", color: INK, fontSize: 13, ...slanted }, CAPTION),
    ],
  };
}
