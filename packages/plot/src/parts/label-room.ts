import { isPlain, type Json } from "../spec/json.ts";
import { LABEL_WIDTH, LINE_HEIGHT, SLANTED_WIDTH, widestWord, wrap } from "../spec/wrap.ts";

/** The most lines of a label that lies flat under an axis. */
const FLAT_LINES = 5;

/** The labels along an axis of categories. */
function labelsOn(axis: "x" | "y", layers: readonly { encoding: Json }[]): string[] {
  const def = layers.map(({ encoding }) => encoding[axis]).find(isPlain);
  if (!def || def.axis === null || !/nominal|ordinal/.test(String(def.type))) return [];
  const { domain } = (def.scale ?? {}) as Json;
  const isShown = !isPlain(def.axis) || (def.axis.labels !== false && !def.axis.labelExpr);
  return Array.isArray(domain) && isShown ? domain.map(String) : [];
}

function mostLines(labels: readonly string[], width: number): number {
  return labels.reduce((most, label) => Math.max(most, wrap(label, width).length), 1);
}

/** Whether labels can lie flat, wrapped, with `room` pixels for each. */
export function lieFlat(labels: readonly string[], room: number): boolean {
  return labels.every((label) => widestWord(label) + 6 <= room) && mostLines(labels, room - 6) <= FLAT_LINES;
}

/** The least size of a panel at which its long labels can be wrapped. It is 0 where they need no more room. */
export function labelRoom(layers: readonly { encoding: Json }[]): { width: number; height: number } {
  const [across, down] = [labelsOn("x", layers), labelsOn("y", layers)];
  const [slanted, stacked] = [mostLines(across, SLANTED_WIDTH), mostLines(down, LABEL_WIDTH)];
  const flat = [60, 80, 100, 120, 150, 180].find((room) => room * across.length <= 760 && lieFlat(across, room));
  const width = flat ? flat * across.length : Math.min(1300, across.length * (Math.SQRT2 * slanted * LINE_HEIGHT + 4));
  return {
    width: slanted > 1 ? Math.ceil(width) : 0,
    height: stacked > 1 ? Math.min(4000, down.length * (Math.min(4, stacked) * LINE_HEIGHT + 6)) : 0,
  };
}
