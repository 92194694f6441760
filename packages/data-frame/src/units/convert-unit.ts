import { quoted } from "../column/value-text.ts";
import { COMPOUNDS, DIFFERENCE, knownUnit } from "./known-units.ts";
import { parseUnit, type Unit } from "./unit-algebra.ts";

/** A value converts as `(value - from) * factor + to`. */
export interface Conversion {
  readonly from: number;
  readonly factor: number;
  readonly to: number;
}

interface Measure {
  factor: number;
  /** Powers of the base dimensions, and of any symbol that is not a known unit. */
  readonly dimensions: Map<string, number>;
}

function measure(unit: string, exponent: number, into: Measure): Measure {
  for (const [symbol, ownPower] of parseUnit(unit)) {
    const power = ownPower * exponent;
    // "m2" and "cm3" are powers, and "1000 lb" is a multiple.
    const [, multiple = 1, name = symbol, digit = 1] = /^(?:(\d+) +)?(\D+)([23])?$/.exec(symbol) ?? [];
    const known = knownUnit(name);
    if (Object.hasOwn(COMPOUNDS, symbol)) measure(COMPOUNDS[symbol]!, power, into);
    else {
      const dimension = known ? known.dimension : `"${symbol}"`;
      if (known) into.factor *= (+multiple * known.factor ** +digit) ** power;
      into.dimensions.set(
        dimension,
        (into.dimensions.get(dimension) ?? 0) + power * (known ? known.power * +digit : 1),
      );
    }
  }
  return into;
}

/** How many of `target` make one of `source`, or NaN if they measure different things. */
function ratio(source: string, target: string): number {
  const { factor, dimensions } = measure(target, -1, measure(source, 1, { factor: 1, dimensions: new Map() }));
  if ([...dimensions.values()].some((power) => Math.abs(power) > 1e-9)) return NaN;
  // Most ratios are short decimals, such as 12 or 2.54, that the division misses by a rounding error.
  const short = Number(factor.toPrecision(12));
  return Math.abs(short / factor - 1) < 1e-15 ? short : factor;
}

export function conversion(source: Unit, target: string): Conversion {
  if (!source)
    throw new TypeError(
      `Cannot convert to ${quoted(target)}: the values have no unit. Give them one with withUnit or withMetadata.`,
    );
  const factor = ratio(source, target);
  if (!(factor > 0 && factor < Infinity)) {
    throw new RangeError(
      `Cannot convert ${quoted(source)} to ${quoted(target)}: they are not known to measure the same thing.`,
    );
  }
  const [from, to] = [knownUnit(source)?.freezing, knownUnit(target)?.freezing];
  if (from !== undefined && to === undefined) {
    throw new RangeError(
      `Cannot convert the temperature ${quoted(source)} to ${quoted(target)}, which is not a temperature scale.`,
    );
  }
  return from === undefined || (from === to && factor === 1) ? { from: 0, factor, to: 0 } : { from, factor, to: to! };
}

/** The unit of a difference or a spread of values in `unit`. Only a temperature scale changes. */
export function differenceUnit(unit: Unit): Unit {
  return unit && knownUnit(unit)?.freezing !== undefined ? DIFFERENCE + unit : unit;
}

export function isDifferenceUnit(unit: Unit): boolean {
  return unit?.startsWith(DIFFERENCE) ?? false;
}

/** Whether equal numbers in the two units are different amounts. A plain number clashes with nothing. */
export function unitsClash(a: Unit, b: Unit): boolean {
  if (!a || !b || a === b) return false;
  const [zeroA, zeroB] = [knownUnit(a)?.freezing, knownUnit(b)?.freezing];
  return ratio(a, b) !== 1 || (zeroA !== undefined && zeroB !== undefined && zeroA !== zeroB);
}

/** Whether two units measure the same thing, as kilograms and pounds do. */
export function areConvertible(a: string, b: string): boolean {
  return !Number.isNaN(ratio(a, b));
}

/** The unit of values that are added, compared or put in one column. A plain number takes the other's unit. */
export function sharedUnit(a: Unit, b: Unit, action: string): Unit {
  if (!a || !b) return a || b;
  if (!unitsClash(a, b)) return isDifferenceUnit(a) ? b : a;
  const advice = areConvertible(a, b) ? ` Convert one of them first, as in toUnit(${quoted(a)}).` : "";
  throw new TypeError(`Cannot ${action} values in ${quoted(a)} and in ${quoted(b)}.${advice}`);
}
