import { TOTAL } from "./markers.ts";
import type { Row } from "./row.ts";

/** What the first column of a table of spectra, doses or times is called. */
const CORNER =
  /^(?:(?:sample|subject|specimen|patient|participant|well|gene|strain|compound|site|station)s?(?:[ _]?(?:id|name))?|id|name|label|wavelength|time)$/i;
const ENOUGH = 3;

function numberIn(cell: string | null | undefined): number {
  return cell == null ? NaN : Number(cell.replace(",", "."));
}

function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, i) => value - values[i]!);
}

export function isMonotone(values: readonly number[]): boolean {
  const steps = stepsOf(values);
  return steps.every((step) => step > 0) || steps.every((step) => step < 0);
}

/**
 * Whether the numbers at `columns` are a scale that names them, as in `sample,400,410`. One sign is never enough, since
 * a first row of data may be sorted, round or large. Without a telling word in the corner, the answer is in doubt.
 */
export function judgeScale(row: Row, columns: readonly number[], body: readonly Row[]): "header" | "doubtful" | "data" {
  const valuesOf = ({ cells }: Row): number[] => columns.map((column) => numberIn(cells[column]));
  const [scale, below] = [valuesOf(row), body.map(valuesOf)];
  if (scale.length < 2 || !isMonotone(scale)) return "data";
  const corner = columns[0] === 0 ? "" : (row.cells[0] ?? "");
  const labels = body.map(({ cells }) => cells[0] ?? "");
  if (TOTAL.test(corner) || (corner && labels.includes(corner))) return "data";

  const [values, steps] = [below.flat().filter((value) => !Number.isNaN(value)), stepsOf(scale)];
  const isNamed = CORNER.test(corner);
  // Ranks or ratings may be in order by chance.
  const taken = new Set(values);
  if (!isNamed && scale.every((value) => taken.has(value))) return "data";
  const isOddCorner = /^\p{L}{3,}$/u.test(corner) && labels.every((label) => /\d|^.$/.test(label));
  const isLong = scale.length >= 8 && !below.some(isMonotone);
  const isEven = steps.length > 1 && steps.every((step) => Math.abs(step / steps[0]! - 1) < 1e-6);
  const isRound = scale.every(Number.isInteger) && 2 * values.filter(Number.isInteger).length < values.length;
  const least = Math.min(...scale.map(Math.abs));
  const isFar = least > 0 && values.every((value) => 10 * Math.abs(value) <= least);
  const signs = [isNamed, isNamed, isOddCorner, isLong, isLong, isEven, isRound, isFar].filter(Boolean).length;
  return signs < ENOUGH ? "data" : isNamed && signs > ENOUGH ? "header" : "doubtful";
}
