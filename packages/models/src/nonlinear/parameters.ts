import { checkNumber, didYouMean, quoted, showValue } from "@ogive/numeric/internal";

/** Limits on named parameters. */
export interface ParameterBounds<P extends string = string> {
  /** The least that each parameter named here may be, as in `{ rate: 0 }`. */
  lower?: Readonly<Partial<Record<P, number>>>;
  /** The most that each may be. */
  upper?: Readonly<Partial<Record<P, number>>>;
}

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface NamedStart extends Box {
  readonly names: readonly string[];
  readonly start: Float64Array;
}

export function namedStart(given: unknown, bounds: ParameterBounds): NamedStart {
  const entries = entriesOf(given, "start");
  if (entries.length === 0) throw new RangeError("start needs at least one parameter, as in { rate: 0.1 }.");
  const names = entries.map(([name]) => name);
  const start = Float64Array.from(entries, ([name, value]) => checkNumber(value, `start.${name}`));
  const [lower, upper] = (["lower", "upper"] as const).map((side) => {
    const limits = start.map(() => (side === "lower" ? -Infinity : Infinity));
    for (const [name, limit] of entriesOf(bounds[side] ?? {}, side)) {
      const j = names.indexOf(name);
      if (j < 0) throw new RangeError(`${side} has ${quoted(name)}, which is not in start.${didYouMean(name, names)}`);
      if (limit !== undefined && limit !== limits[j]) limits[j] = checkNumber(limit, `${side}.${name}`);
    }
    return limits;
  }) as [Float64Array, Float64Array];
  names.forEach((name, j) => {
    if (lower[j]! >= upper[j]!) {
      throw new RangeError(
        `lower.${name} must be below upper.${name}. To fix a parameter, write its value in the model.`,
      );
    }
    if (!(start[j]! >= lower[j]! && start[j]! <= upper[j]!)) {
      throw new RangeError(`start.${name} is ${start[j]}, which is outside its bounds, ${lower[j]} to ${upper[j]}.`);
    }
  });
  return { names, start, lower, upper };
}

function entriesOf(record: unknown, what: string): [string, unknown][] {
  if (typeof record === "object" && record !== null && !(Symbol.iterator in record)) return Object.entries(record);
  throw new TypeError(
    `${what} must give numbers by the parameters' names, as in { rate: 0.1 }, not ${showValue(record)}.`,
  );
}

export function clamped(point: Float64Array, { lower, upper }: Box): Float64Array {
  return point.map((value, j) => Math.min(Math.max(value, lower[j]!), upper[j]!));
}

export function atBounds(point: Float64Array, { lower, upper }: Box): number[] {
  return [...point.keys()].filter((j) => point[j] === lower[j] || point[j] === upper[j]);
}

/** As in "a = 1.5, b = 2". */
export function pointInWords(names: readonly string[], point: ArrayLike<number>): string {
  return names.map((name, j) => `${name} = ${Number(point[j]!.toPrecision(5))}`).join(", ");
}
