import type { Json } from "../spec/json.ts";
import { columnsOf, inColumns, isRigid, narrowed, withLegendsBelow } from "../spec/narrow.ts";

/** The pixels across a drawing, and across its widest legend. */
export interface Extent {
  width: number;
  legend: number;
}

const [NARROWEST, WIDEST] = [0.25, 1.6];
/** A panel moves to the next row sooner than lose more of its width than this. */
const SHRINKS_IN_A_ROW = 0.72;
/** About what an axis and the padding take. */
const MARGINS = 60;

/**
 * Draws a plot, and again until it fits in `room` pixels: legends go below, panels go into fewer columns, and then they
 * narrow. One that cannot fit keeps its panels' width. The last drawing is the one to keep.
 */
export async function drawToFit(spec: Json, room: number, draw: (spec: Json) => Promise<Extent>): Promise<void> {
  const natural = await draw(spec);
  if (natural.width <= room || room <= 2 * MARGINS) return;
  // A legend starts at the panel's edge, so long labels to the left take from its room.
  const margins = Math.max(MARGINS, typeof spec.width === "number" ? natural.width - natural.legend - spec.width : 0);
  const legendColumns = Math.max(1, Math.floor((room - margins) / (natural.legend + 10)));
  let arranged = withLegendsBelow(spec, Math.min(legendColumns, 4), room - 12);
  const columns = columnsOf(spec) ?? 1;
  const fitting = Math.max(1, Math.floor(room / ((SHRINKS_IN_A_ROW * (natural.width - natural.legend)) / columns)));
  if (fitting < columns) arranged = inColumns(arranged, fitting);
  let last = { factor: 1, width: (await draw(arranged)).width };
  if (isRigid(spec) || (last.width <= room && fitting >= columns)) return;
  // The width is nearly linear in the factor, so a guess and two secant steps find it.
  let factor = (room - MARGINS) / (last.width - MARGINS);
  for (let step = 0; step < 3; step++) {
    factor = Math.min(WIDEST, Math.max(NARROWEST, factor));
    const { width } = await draw(narrowed(arranged, factor, room));
    if (width <= room && (width > 0.9 * room || step > 0)) return;
    const slope = (width - last.width) / (factor - last.factor);
    last = { factor, width };
    if (!(slope > 0)) break;
    factor += (room - 2 - width) / slope;
  }
  if (last.width > 1.2 * room) await draw(arranged);
}
