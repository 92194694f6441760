import type * as Vega from "vega";
import type { Json } from "../spec/json.ts";
import { textWidth } from "./text-width.ts";

let drawings = 0;
let original: unknown;

function measure({ fontSize = 11, fontWeight }: Json, text: unknown): number {
  return textWidth(String(text ?? "").trim(), fontSize as number, fontWeight === "bold");
}

/** Draws with the widths of the font. Vega has one measure for the whole process, so the last drawing to end puts it back. */
export async function withOwnMetrics<T>(vega: typeof Vega, draw: () => Promise<T>): Promise<T> {
  if (typeof document !== "undefined") return draw();
  const { textMetrics } = vega as unknown as { textMetrics: Json };
  if (drawings++ === 0) [original, textMetrics.width] = [textMetrics.width, measure];
  try {
    return await draw();
  } finally {
    if (--drawings === 0 && textMetrics.width === measure) textMetrics.width = original;
  }
}
