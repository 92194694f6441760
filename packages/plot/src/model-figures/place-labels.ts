import { textWidth } from "../render/text-width.ts";
import { LINE_HEIGHT } from "../spec/wrap.ts";
import { type Caption } from "./captions.ts";

/** A label for a point, whose place is in pixels from the panel's top left corner. */
export interface Wanted {
  readonly lines: readonly string[];
  readonly x: number;
  readonly y: number;
  /** The way in which it would best lie from its point, in radians. */
  readonly angle: number;
  readonly fontSize: number;
}

type Box = readonly [left: number, top: number, right: number, bottom: number];

const TURNS = [0, 0.5, -0.5, 1, -1, 1.57, -1.57, 2.3, -2.3, 3.14];
const DISTANCES = [4, 10, 18, 28];

function overlap(a: Box, b: Box): number {
  return (
    Math.max(0, Math.min(a[2], b[2]) - Math.max(a[0], b[0])) * Math.max(0, Math.min(a[3], b[3]) - Math.max(a[1], b[1]))
  );
}

/** Puts each label in turn at the nearest place in the panel that is free, or else at the least crowded. */
export function placeLabels(wanted: readonly Wanted[], width: number, height: number): Caption[] {
  const taken: Box[] = wanted.map(({ x, y }) => [x - 2, y - 2, x + 2, y + 2]);
  return wanted.map(({ lines, x, y, angle, fontSize }) => {
    const across = Math.max(...lines.map((line) => textWidth(line, fontSize))) / 2 + 1;
    const down = ((lines.length - 1) * LINE_HEIGHT + fontSize) / 2;
    let best = { cost: Infinity, dx: 0, dy: 0, box: taken[0]! };
    for (const distance of DISTANCES)
      for (const turn of TURNS) {
        const [cos, sin] = [Math.cos(angle + turn), Math.sin(angle + turn)];
        const lean = (part: number): number => Math.max(-1, Math.min(1, 1.5 * part));
        const [dx, dy] = [distance * cos + across * lean(cos), distance * sin + down * lean(sin)];
        const box: Box = [x + dx - across, y + dy - down, x + dx + across, y + dy + down];
        const outside = 4 * across * down - overlap(box, [0, 0, width, height]);
        const cost = taken.reduce((sum, other) => sum + overlap(box, other), outside) + distance + 5 * Math.abs(turn);
        if (cost < best.cost) best = { cost, dx, dy, box };
      }
    taken.push(best.box);
    return { lines, dx: best.dx, dy: best.dy, align: "center" };
  });
}
