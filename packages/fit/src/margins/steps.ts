import { numbersOf, type Table, takeFloat64, takeRows, type Vector, vectorNamed } from "@ogive/data-frame/internal";
import type { Input } from "@ogive/formula/internal";
import { indexRange, observed, quantilesInPlace } from "@ogive/numeric/internal";
import { numbersLike } from "./axis.ts";

/** How far a step goes down and up from a value, in units of the column's spread. */
type Step = readonly [down: number, up: number];

/** The bend across a step that a calculation may have, in units of its own spread. */
const STRAIGHT = 1e-7;
const ROUNDING = 1e-15;
const SMALLEST_POWER = 40;

interface Spread {
  readonly center: number;
  readonly width: number;
}

/** Two values for each row, between which its slope is taken. They are NaN where it has no finite slope. */
export interface Ends {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * Chooses each row's step for a numerical derivative: the first across which every calculation on the column is defined
 * and nearly straight. So steps shrink towards the 0 of a logarithm, and keep to one side of a jump or of a domain's end.
 */
export function stepChooser(input: Input, fitted: Table): (rows: Table) => Ends {
  const { center, width } = spreadOf(numbersOf(vectorNamed(fitted, input.name)));
  // Far from 0, as times are, a small step would be lost in rounding.
  const unit = Math.max(width, Math.min(1e-5 * Math.abs(center), 100 * width)) || Math.abs(center) || 1;
  const spreads = input.calculations(fitted).map(spreadOf);
  const central = Array.from({ length: SMALLEST_POWER - 3 }, (_, i): Step => [10 ** (-4 - i), 10 ** (-4 - i)]);
  const steps = central.toSpliced(5, 0, [0, 2e-7], [2e-7, 0]);

  return (rows) => {
    const vector = vectorNamed(rows, input.name);
    const x = numbersOf(vector);
    const ends = { lower: new Float64Array(x.length).fill(NaN), upper: new Float64Array(x.length).fill(NaN) };
    let pending = indexRange(0, x.length);
    for (const [down, up] of steps) {
      const values = takeFloat64(x, pending);
      const [lower, middle, upper] = [-down, (up - down) / 2, up].map((shift) => shifted(values, shift * unit));
      const table = pending.length < x.length ? takeRows(rows, pending) : rows;
      const [below, between, above] = [lower!, middle!, upper!].map((numbers) =>
        input.calculations(withColumn(table, input.name, numbersLike(vector, numbers))),
      );
      pending = pending.filter((row, i) => {
        if (!(lower![i]! < middle![i]! && middle![i]! < upper![i]!)) return true;
        for (let j = 0; j < spreads.length; j++) {
          if (!isStraight(below![j]![i]!, between![j]![i]!, above![j]![i]!, spreads[j]!)) return true;
        }
        ends.lower[row] = lower![i]!;
        ends.upper[row] = upper![i]!;
        return false;
      });
      if (pending.length === 0) break;
    }
    return ends;
  };
}

export function withColumn(table: Table, name: string, vector: Vector): Table {
  return { ...table, columns: new Map(table.columns).set(name, vector) };
}

function shifted(values: Float64Array, shift: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = values[i]! + shift;
  return result;
}

function isStraight(below: number, between: number, above: number, { center, width }: Spread): boolean {
  const allowed = STRAIGHT * (width + Math.abs(between - center)) + ROUNDING * Math.abs(between);
  return Math.abs(above - 2 * between + below) <= allowed;
}

/** The median and the interquartile range, which a long tail leaves alone, or the range where most values are tied. */
function spreadOf(values: Float64Array): Spread {
  const [min, low, center, high, max] = quantilesInPlace(observed(values, {}).slice(), [0, 0.25, 0.5, 0.75, 1]);
  return { center: center!, width: high! - low! || max! - min! };
}
