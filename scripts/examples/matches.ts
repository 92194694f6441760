/** A number as an example spells it. It stands for whatever rounds to it; without decimals, for itself. */
export class Shown {
  readonly spelling: string;

  constructor(spelling: string) {
    this.spelling = spelling.replaceAll("_", "");
  }

  fits(actual: unknown): boolean {
    const value = Number(this.spelling);
    const [, decimals, exponent = "0"] = /(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(this.spelling)!;
    const slack =
      decimals === undefined ? 1e-9 * (Math.abs(value) || 1e-3) : 0.500001 * 10 ** (Number(exponent) - decimals.length);
    return typeof actual === "number" && Math.abs(actual - value) <= slack;
  }
}

interface Container {
  toColumns?(): unknown;
  toArray?(): Iterable<unknown>;
  shape?: number[];
  get?(...subscripts: number[]): unknown;
}

/** Frames, columns, ndarrays, typed arrays and dates as the literals that examples show. */
export function plain(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" || value === null) return value;
  const container = value as Container;
  if (typeof container.toColumns === "function") return container.toColumns();
  if (typeof container.toArray === "function") return [...container.toArray()];
  const { shape } = container;
  if (shape === undefined || typeof container.get !== "function")
    return ArrayBuffer.isView(value) ? [...(value as Uint8Array)] : value;
  const nest = (at: number[]): unknown =>
    at.length === shape.length
      ? container.get!(...at)
      : Array.from({ length: shape[at.length]! }, (_, i) => nest([...at, i]));
  return nest([]);
}

/** Whether a value is what an example claims. A claimed object need name only some of the fields. */
export function matches(value: unknown, claimed: unknown): boolean {
  const [actual, expected] = [plain(value), plain(claimed)];
  if (expected instanceof Shown) return expected.fits(actual);
  if (typeof expected !== "object" || expected === null) return Object.is(actual, expected);
  if (Object(actual) !== actual) return false;
  if (Array.isArray(expected) && (actual as unknown[]).length !== expected.length) return false;
  return Object.entries(expected).every(([key, part]) => matches((actual as Record<string, unknown>)[key], part));
}
