import type { Layer } from "../../parts/figure.ts";
import { lieFlat } from "../../parts/label-room.ts";
import { CAPTION } from "../../parts/plane.ts";
import { textWidth } from "../../render/text-width.ts";
import type { Json } from "../../spec/json.ts";
import { INK, MUTED } from "../../spec/theme.ts";
import { LABEL_SIZE, LABEL_WIDTH, LINE_HEIGHT, SLANTED_WIDTH, widestWord, wrap } from "../../spec/wrap.ts";

/** A level's label, and the middle and the length of its tiles as shares of the side. */
export interface Span {
  readonly keys: Json;
  readonly text: string;
  readonly middle: number;
  readonly length: number;
}

/** The fewest pixels between the tiles and their labels, across which a line joins the two. */
const LEADER = 12;

/** The places nearest to those wanted at which things of some sizes do not overlap, within 0 to `end` if they fit. */
function spreadOut(wanted: readonly number[], sizes: readonly number[], end: number): number[] {
  const runs: { start: number; length: number; count: number }[] = [];
  wanted.forEach((at, i) => {
    let run = { start: at - sizes[i]! / 2, length: sizes[i]!, count: 1 };
    for (;;) {
      run.start = Math.max(-LEADER, Math.min(run.start, end + LEADER - run.length));
      const last = runs.at(-1);
      if (!last || last.start + last.length <= run.start) break;
      const count = runs.pop()!.count + run.count;
      const start = (last.count * last.start + run.count * (run.start - last.length)) / count;
      run = { start, length: last.length + run.length, count };
    }
    runs.push(run);
  });
  let next = 0;
  return runs.flatMap(({ start, count }) =>
    sizes.slice(next, (next += count)).map((size) => (start += size) - size / 2),
  );
}

function widthOf(lines: readonly string[]): number {
  return Math.max(...lines.map((line) => textWidth(line, LABEL_SIZE)));
}

/** The pixels along a side that its labels need at the least. */
export function roomFor(levels: readonly string[], axis: "x" | "y"): number {
  const lines = levels.map((level) => wrap(level, axis === "x" ? SLANTED_WIDTH : LABEL_WIDTH).length);
  return lines.reduce((total, count) => total + (count * LINE_HEIGHT + 2) * (axis === "x" ? Math.SQRT2 : 1), 0);
}

/**
 * The labels below or to the left of each panel's tiles, and how many pixels they reach from them. An axis would not do:
 * each panel has its own places, and the labels of narrow tiles must move apart.
 */
export function sideLabels(
  panels: readonly Span[][],
  axis: "x" | "y",
  { width, height }: { width: number; height: number },
): { layers: Layer[]; reach: number } {
  const side = axis === "x" ? width : height;
  const flatLines = ({ text, length }: Span, count: number): string[] =>
    wrap(text, Math.max(widestWord(text), Math.max(length, 0.9 / count) * side - 10));
  const slants =
    axis === "x" &&
    panels.some((spans) => {
      const all = spans.map((span) => flatLines(span, spans.length));
      const isCrowded = all.reduce((total, lines) => total + widthOf(lines) + 8, 0) > side + 2 * LEADER;
      return isCrowded || all.some((lines) => !lieFlat([lines.join(" ")], widthOf(lines) + 7));
    });
  const isFlat = axis === "x" && !slants;
  let [reach, farthest] = [0, 0];
  const rows = panels.flatMap((spans) => {
    const texts = spans.map((span) =>
      isFlat ? flatLines(span, spans.length) : wrap(span.text, slants ? SLANTED_WIDTH : LABEL_WIDTH),
    );
    const sizes = texts.map((lines) =>
      isFlat ? widthOf(lines) + 8 : (lines.length * LINE_HEIGHT + 2) * (slants ? Math.SQRT2 : 1),
    );
    const wanted = spans.map(({ middle }) => middle * side);
    return spreadOut(wanted, sizes, side).map((place, i) => {
      const [lines, { keys, middle }] = [texts[i]!, spans[i]!];
      const [wide, tall] = [widthOf(lines), lines.length * LINE_HEIGHT];
      reach = Math.max(reach, isFlat ? tall : slants ? (wide + tall) / Math.SQRT2 : wide);
      farthest = Math.max(farthest, Math.abs(place - wanted[i]!));
      const offset = isFlat ? 0 : -(tall - LINE_HEIGHT) / 2;
      return { ...keys, caption: lines.join("\n"), start: middle, end: place / side, offset, height: tall };
    });
  });
  const guide = { tooltip: null, aria: false };
  // Lines that lean far need a deeper gap to be told apart.
  const gap = Math.min(60, LEADER + farthest / 3);
  const [leader, label]: [Json, Json] =
    axis === "x"
      ? [
          { y: { value: height }, y2: { value: height + gap - 3 } },
          slants
            ? { y: height + gap, yOffset: { expr: "0.35 * datum.height" }, angle: 315, align: "right" }
            : { y: height + gap, baseline: "top" },
        ]
      : [
          { x: { value: 0 }, x2: { value: 3 - gap } },
          { x: -gap, align: "right" },
        ];
  const text = { type: "text", color: INK, fontSize: LABEL_SIZE, lineBreak: "\n", lineHeight: LINE_HEIGHT };
  const layers = [
    {
      rows,
      mark: { type: "rule", color: MUTED, ...guide },
      encoding: { ...leader, [axis]: { field: "start" }, [`${axis}2`]: { field: "end" } },
    },
    {
      rows,
      mark: { ...text, dy: { expr: "datum.offset" }, ...label, ...guide },
      encoding: { [axis]: { field: "end" }, ...CAPTION },
    },
  ];
  return { layers, reach: gap + reach };
}
