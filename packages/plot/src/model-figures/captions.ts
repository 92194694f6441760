import type { Layer } from "../parts/figure.ts";
import { textWidth } from "../render/text-width.ts";
import type { Json } from "../spec/json.ts";
import { INK, SUBTITLE_COLOR } from "../spec/theme.ts";
import { LABEL_SIZE, LINE_HEIGHT, wrap } from "../spec/wrap.ts";

const NOTE_SIZE = 11;

/** Text at a distance in pixels from a place in a panel, which may put it outside the axes. */
export interface Caption extends Json {
  readonly lines: readonly string[];
  readonly dx?: number;
  /** To the middle of the lines. */
  readonly dy?: number;
  readonly align?: "left" | "center" | "right";
  readonly bold?: boolean;
  /** Fields that are named after the user's columns, and so could be mistaken for those above. */
  readonly named?: Json;
}

/** The edges of a panel, as the places of captions. */
export const LEFT: Json = { value: 0 };
export const RIGHT: Json = { value: "width" };
export const TOP: Json = { value: 0 };
export const BOTTOM: Json = { value: "height" };

export function widthOf(lines: readonly string[], bold = false): number {
  return Math.ceil(lines.reduce((most, line) => Math.max(most, textWidth(line, LABEL_SIZE, bold)), 0));
}

/** `place` has the channels x and y, each an edge or a field of the captions. */
export function captionLayer(captions: readonly Caption[], place: Json, style: Json = {}): Layer {
  const rows = captions
    .filter(({ lines }) => lines.some(Boolean))
    .map(({ lines, dx = 0, dy = 0, align = "left", bold = false, named, ...keys }) => ({
      ...keys,
      ...named,
      caption: lines.join("\n"),
      captionX: dx,
      captionY: dy - ((lines.length - 1) * LINE_HEIGHT) / 2,
      captionAlign: align,
      captionWeight: bold ? "bold" : "normal",
    }));
  const mark = {
    type: "text",
    color: INK,
    fontSize: LABEL_SIZE,
    baseline: "middle",
    lineBreak: "\n",
    lineHeight: LINE_HEIGHT,
    dx: { expr: "datum.captionX" },
    dy: { expr: "datum.captionY" },
    align: { expr: "datum.captionAlign" },
    fontWeight: { expr: "datum.captionWeight" },
    clip: false,
    tooltip: null,
    ...style,
  };
  return { rows, mark, encoding: { ...place, text: { field: "caption", type: "nominal" } } };
}

/** Paragraphs of small print, from `dy` under a panel's bottom left corner. */
export function notesLayer(notes: readonly string[], { dx, dy, width }: Record<"dx" | "dy" | "width", number>): Layer {
  const lines = notes.flatMap((note) => wrap(note, width, NOTE_SIZE));
  const caption = { lines, dx, dy: dy + (lines.length * LINE_HEIGHT) / 2 };
  return captionLayer([caption], { x: LEFT, y: BOTTOM }, { fontSize: NOTE_SIZE, color: SUBTITLE_COLOR });
}

/** A heading starts at the figure's edge, and not at that of a panel which has captions to its left. */
export const HEADING_AT_EDGE = { config: { title: { frame: "bounds" } } } as const;
