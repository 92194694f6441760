import type * as Vega from "vega";
import type { Json } from "../spec/json.ts";
import { textWidth } from "./text-width.ts";

interface Operator {
  run(pulse: unknown): unknown;
}

interface Dataflow {
  add(...parts: unknown[]): Operator;
}

function widthOf({ fontSize = 11, fontWeight }: Json, text: string): number {
  return textWidth(text, fontSize as number, fontWeight === "bold");
}

/** A line as far as it fits in its item's `limit`. */
function fitted(item: Json, line: unknown): string {
  const text = String(line ?? "").trim();
  const { limit = 0, ellipsis = "…", dir } = item as { limit?: number; ellipsis?: string; dir?: string };
  if (!(limit > 0) || widthOf(item, text) < limit) return text;
  const characters = dir === "rtl" ? [...text].reverse() : [...text];
  let room = limit - widthOf(item, ellipsis);
  const count = characters.findIndex((character) => (room -= widthOf(item, character)) <= 0);
  const kept = characters.slice(0, count);
  return dir === "rtl" ? ellipsis + kept.reverse().join("") : kept.join("") + ellipsis;
}

function measure(item: Json, line: unknown): number {
  return widthOf(item, fitted(item, line));
}

/** Vega would cut limited text as it writes the SVG, and by its own measure. */
function cutToLimits(node: Json): void {
  const { text, limit, lineBreak } = node;
  if ((limit as number) > 0 && text != null) {
    const lines = Array.isArray(text) ? text : lineBreak ? String(text).split(lineBreak as string) : [text];
    Object.assign(node, { text: lines.map((line) => fitted(node, line)), limit: 0 });
  }
  for (const child of (node.items ?? []) as Json[]) cutToLimits(child);
}

/**
 * A view that, outside a page, lays out text by the widths of the font. Vega has one measure for the whole process, so
 * it is swapped only while one of this view's operators runs, when no other view can.
 */
export function measuredView(vega: typeof Vega, runtime: Vega.Runtime, options: Vega.ViewOptions): Vega.View {
  if (typeof document !== "undefined") return new vega.View(runtime, options);
  const { textMetrics } = vega as unknown as { textMetrics: Json };
  class MeasuredView extends (vega.View as unknown as new (...parts: unknown[]) => Vega.View & Dataflow) {
    override add(...parts: unknown[]): Operator {
      const operator = super.add(...parts);
      const run = operator.run.bind(operator);
      operator.run = (pulse) => {
        const { width } = textMetrics;
        textMetrics.width = measure;
        try {
          return run(pulse);
        } finally {
          textMetrics.width = width;
        }
      };
      return operator;
    }

    override async toSVG(): Promise<string> {
      await this.runAsync();
      cutToLimits((this.scenegraph() as unknown as { root: Json }).root);
      return super.toSVG();
    }
  }
  return new MeasuredView(runtime, options);
}
