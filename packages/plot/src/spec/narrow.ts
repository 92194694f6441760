// Lays a finished specification out again for a narrow screen. Text keeps its size, and no value changes.
import { allViews, isPlain, type Json, listOf, mapValues, merge, rewrite, VIEW_LISTS } from "./json.ts";
import { STEP } from "./theme.ts";
import { LINE_HEIGHT, wrap } from "./wrap.ts";

const LEGEND_CHANNELS = ["color", "fill", "stroke", "size", "shape", "opacity", "strokeDash", "strokeWidth"];
const [TITLE_SIZE, AXIS_TITLE_SIZE] = [15, 13];
/** Vega's own gap between an axis and a legend, and the height of an axis that has no title. */
const [LEGEND_OFFSET, LEAST_AXIS] = [18, 18];

const part = (node: unknown, key: string): Json => (isPlain(node) && isPlain(node[key]) ? node[key] : {});
const markOf = ({ mark }: Json): Json => (isPlain(mark) ? mark : { type: mark });
const xOf = (view: Json): Json => part(view.encoding, "x");
const isLevels = ({ type }: Json): boolean => type === "nominal" || type === "ordinal";

function mapViews(view: Json, change: (view: Json) => Json): Json {
  const inner = mapValues(view, (value, key) => {
    if (key === "spec") return mapViews(value as Json, change);
    return VIEW_LISTS.includes(key) ? listOf<Json>(value).map((one) => mapViews(one, change)) : value;
  });
  return change(inner);
}

function wrapped(text: unknown, width: number, size: number): unknown {
  const lines = listOf(text).flatMap((line) => (typeof line === "string" ? wrap(line, width, size) : line));
  return lines.length > listOf(text).length ? lines : text;
}

/** Whether a mark is placed or shaped in pixels, as a violin or a hexagonal bin is. */
function isInPixels(view: Json): boolean {
  const [x, mark] = [xOf(view), markOf(view)];
  const places = [mark.x, mark.x2, x.value, part(view.encoding, "x2").value, mark.radius, mark.outerRadius];
  const hasRange = x.scale === null || "range" in part(x, "scale") || "radius" in part(view, "encoding");
  const hasOutline = /^M.*Z$/.test(String(mark.shape)) || (mark.type === "line" && isPlain(mark.xOffset));
  return hasRange || hasOutline || places.some((at) => typeof at === "number" && at !== 0);
}

/** Whether the panels need their width: for marks in pixels, or for texts in cells, as a heat map's numbers are. */
export function isRigid(spec: Json): boolean {
  const views = allViews(spec);
  const hasTexts = views.some((view) => markOf(view).type === "text" && xOf(view).value === undefined);
  const hasCells = views.map(xOf).some((x) => isLevels(x) || x.axis === null || part(x, "axis").labels === false);
  return views.some(isInPixels) || (hasTexts && hasCells);
}

/** How far a panel's captions reach below it, as a table of numbers at risk does. Vega's legends clear only the axes. */
function captionDepth(spec: Json): number {
  const below = listOf<Json>(spec.layer).filter((layer) => part(layer.encoding, "y").value === "height");
  const rows = below.flatMap((layer) => listOf<Json>(part(layer, "data").values));
  return rows.reduce(
    (most, { caption, captionY }) =>
      typeof captionY === "number" ? Math.max(most, captionY + String(caption).split("\n").length * LINE_HEIGHT) : most,
    0,
  );
}

/** With legends under the panels, in so many columns, and the title wrapped at `width`. */
export function withLegendsBelow(spec: Json, columns: number, width: number): Json {
  const place = (def: unknown): unknown => {
    const { orient = "right", columns: own } = part(def, "legend");
    if (!isPlain(def) || !isPlain(def.legend) || orient === "none") return def;
    return merge(def, { legend: { orient: orient === "top" ? orient : "bottom", columns: own && columns } });
  };
  const moved = mapViews(spec, (view) =>
    isPlain(view.encoding)
      ? {
          ...view,
          encoding: mapValues(view.encoding, (def, name) => (LEGEND_CHANNELS.includes(name) ? place(def) : def)),
        }
      : view,
  );
  const { text, subtitle } = isPlain(spec.title) ? spec.title : { text: spec.title, subtitle: undefined };
  const title = text && { ...part(spec, "title"), text: wrapped(text, width, TITLE_SIZE), frame: "bounds" };
  const offset = Math.max(LEGEND_OFFSET, captionDepth(spec) - LEAST_AXIS);
  const legend = { orient: "bottom", columns, layout: { bottom: { direction: "vertical", bounds: "full", offset } } };
  return merge(moved, {
    title: title ? merge(title as Json, { subtitle: wrapped(subtitle, width, 12) }) : undefined,
    config: { legend, padding: 6 },
  });
}

/** The number of panels side by side, unless they are a matrix whose panels share their axes. */
export function columnsOf(spec: Json): number | undefined {
  const sharesAxes = allViews(spec).some((view) => part(part(view.encoding, "y"), "axis").labels === false);
  if (sharesAxes) return undefined;
  return typeof spec.columns === "number" ? spec.columns : listOf(spec.hconcat ?? spec.concat).length || undefined;
}

export function inColumns({ hconcat, ...spec }: Json, columns: number): Json {
  return merge(spec, { concat: hconcat, columns });
}

function narrowedAxis(def: Json, factor: number): Json {
  if (def.axis === null || !("field" in def || "aggregate" in def)) return def;
  const { tickCount, values, labelAngle } = part(def, "axis");
  const fewer = typeof tickCount === "number" && !values ? Math.max(3, Math.round(tickCount * factor)) : undefined;
  const levels = listOf(part(def, "scale").domain).map(String);
  const slants = isLevels(def) && labelAngle === 0 && levels.join("").length + levels.length > 60 * factor;
  return merge(def, { axis: { tickCount: fewer, labelAngle: slants ? -45 : undefined } });
}

/** With every panel `factor` times as wide. A square or round one keeps its shape. */
export function narrowed(spec: Json, factor: number, room: number): Json {
  const times = (pixels: unknown): unknown => {
    if (isPlain(pixels) && typeof pixels.step === "number") return { ...pixels, step: pixels.step * factor };
    return typeof pixels === "number" ? pixels * factor : pixels;
  };
  const scaled = mapViews(spec, (view) => {
    const [x, mark] = [xOf(view), markOf(view)];
    const isSquare = view.width === view.height;
    const hasThickness = isLevels(x) && ["bar", "tick", "boxplot"].includes(String(mark.type));
    return merge(view, {
      width: times(view.width),
      height: isSquare ? times(view.height) : undefined,
      mark: isPlain(view.mark)
        ? { size: hasThickness ? times(mark.size) : undefined, innerRadius: times(mark.innerRadius) }
        : undefined,
      encoding: "x" in part(view, "encoding") ? { x: narrowedAxis(x, factor) } : undefined,
    });
  });
  const [first] = allViews(scaled).filter(({ width }) => typeof width === "number");
  // A title may be wider than its panel, unless another panel stands beside it.
  const panel = Number(spec.columns) > 1 && first ? (first.width as number) : 0.7 * room;
  const isSquare = first !== undefined && first.width === first.height;
  const titled = rewrite(scaled, (node) =>
    mapValues(node, (def, name) =>
      isPlain(def) &&
      typeof def.title === "string" &&
      (name === "x" || (name === "y" && isSquare && panel === first.width))
        ? { ...def, title: wrapped(def.title, panel + 10, AXIS_TITLE_SIZE) }
        : def,
    ),
  ) as Json;
  const { continuousWidth, discreteWidth, step = STEP } = part(spec.config, "view");
  const view = { continuousWidth: times(continuousWidth), discreteWidth: times(discreteWidth ?? { step }) };
  return merge(titled, { config: { view } });
}
