import type { Json } from "../spec/json.ts";
import { HEIGHT, STEP, WIDTH } from "../spec/theme.ts";
import { LABEL_SIZE, LABEL_WIDTH, LINE_HEIGHT, SLANTED_WIDTH, wrap, wrapWithin } from "../spec/wrap.ts";
import { fillIn, isDiscrete, levelsOf, type Panel, partOf } from "./panels.ts";

const LEGENDS = ["color", "fill", "stroke", "shape", "strokeDash"];
const TITLE_SIZE = 13;
/** With more categories than this, their labels are not all shown anyway. */
const MOST_LEVELS = 1000;

/** Texts as a list in an expression. Vega-Lite replaces `datum.label` and `datum.value` even between quotes. */
function literal(texts: readonly unknown[]): string {
  return JSON.stringify(texts)
    .replaceAll("datum", "\\u0064atum")
    .replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

/** Levels that differ only in their spaces would look the same, so they are quoted, with spaces that are kept. */
function distinctTexts(levels: readonly string[]): string[] {
  const seen = levels.map((level) => level.trim().replace(/\s+/g, " "));
  const isShared = (i: number): boolean => seen.indexOf(seen[i]!) !== seen.lastIndexOf(seen[i]!);
  return levels.map((level, i) =>
    level !== seen[i] && isShared(i) ? JSON.stringify(level).replaceAll(" ", "\u00a0") : level,
  );
}

/** How a channel's labels are broken into lines, given the room that each has. */
function wrapperFor(panel: Panel, channel: string, guide: Json, count: number): (text: string) => string[] {
  const size = typeof guide.labelFontSize === "number" ? guide.labelFontSize : LABEL_SIZE;
  if (LEGENDS.includes(channel)) return (text) => wrap(text, LABEL_WIDTH - 20, size);
  // A header is bold.
  if (channel !== "x" && channel !== "y") return (text) => wrap(text, (panel.width ?? 200) / 1.1, size);
  const side = channel === "y" ? panel.height : panel.view.width === "container" ? WIDTH : panel.width;
  const room = side === undefined ? STEP : side / count;
  const angle = typeof guide.labelAngle === "number" ? guide.labelAngle : -90;
  if (channel === "y") return (text) => wrapWithin(text, LABEL_WIDTH, Math.floor(room / (size + 2)), size);
  if (angle === 0) return (text) => wrap(text, room - 6, size);
  const across = room * Math.abs(Math.sin((angle * Math.PI) / 180));
  return (text) => wrapWithin(text, SLANTED_WIDTH, Math.floor(across / (size + 2)), size);
}

function wrapLevels(panel: Panel, channel: string, key: string): void {
  const uses = panel.uses(channel).filter(({ def }) => isDiscrete(def) && def[key] !== null);
  const guide = Object.assign({}, ...uses.map(({ def }) => partOf(def, key))) as Json;
  if (uses.length === 0 || guide.labelExpr || guide.labelLimit || guide.format || guide.labels === false) return;
  const levels = levelsOf(uses).filter((level) => typeof level === "string");
  if (levels.length > MOST_LEVELS) return;
  const wrapper = wrapperFor(panel, channel, guide, levels.length);
  const changed = distinctTexts(levels)
    .map((text, i) => ({ level: levels[i]!, lines: wrapper(text), isQuoted: text !== levels[i] }))
    .filter(({ lines, isQuoted }) => lines.length > 1 || isQuoted);
  if (changed.length === 0) return;
  const place = `[1 + indexof(${literal(changed.map(({ level }) => level))}, datum.value)]`;
  // With a space after it, no line is a word that Vega takes for code.
  const texts = changed.map(({ lines }) => literal(lines.map((line) => `${line} `)));
  const wrapped: Json = { labelExpr: `[datum.label, ${texts.join(", ")}]${place}` };
  // Vega puts the first line at the tick, where the middle of the lines belongs.
  if (channel === "y" || (channel === "x" && guide.labelAngle !== 0)) {
    const shifts = changed.map(({ lines }) => (-(lines.length - 1) * LINE_HEIGHT) / 2);
    wrapped.labelOffset = { expr: `[0, ${shifts.join(", ")}]${place}` };
  }
  for (const { def } of uses) fillIn(def, key, wrapped);
}

function wrapTitle(panel: Panel, channel: "x" | "y"): void {
  const side = channel === "x" ? (panel.width ?? WIDTH) : (panel.height ?? HEIGHT);
  for (const { def } of panel.uses(channel)) {
    const lines = typeof def.title === "string" ? wrap(def.title, Math.max(side + 30, 200), TITLE_SIZE) : [];
    if (lines.length > 1) fillIn(def, "axis", { title: lines });
  }
}

/** Wraps the long labels of axes, legends and facets, which are never cut short. */
export function wrapLabels(panel: Panel): void {
  for (const channel of ["x", "y"] as const) {
    wrapLevels(panel, channel, "axis");
    wrapTitle(panel, channel);
  }
  for (const channel of LEGENDS) wrapLevels(panel, channel, "legend");
  for (const channel of ["facet", "column"]) wrapLevels(panel, channel, "header");
}
