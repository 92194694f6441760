/** The key under which Node's `console.log` looks for an object's own printed form. */
export const inspectCustom: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/**
 * A number to `digits` significant digits without trailing zeros, in the shorter of fixed and scientific
 * notation, as R prints one. Fixed notation never rounds away digits before the point.
 */
export function formatNumber(value: number, digits = 7): string {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return value > 0 ? "Inf" : "-Inf";
  const [padded, power] = value.toExponential(digits - 1).split("e") as [string, string];
  const mantissa = padded.includes(".") ? padded.replace(/\.?0+$/, "") : padded;
  const scientific = `${mantissa}e${power[0]}${power.slice(1).padStart(2, "0")}`;
  const decimals = Math.max(0, mantissa.replace(/\D/g, "").length - 1 - Number(power));
  if (Math.abs(value) >= 1e15 || decimals > 30) return scientific;
  const fixed = value.toFixed(decimals);
  return fixed.length <= scientific.length || Number.isInteger(value) ? fixed : scientific;
}

/** A number as `toJSON` writes it: the infinities as strings, NaN as `null`. */
export function jsonNumber(value: number): number | string | null {
  return Number.isFinite(value) ? value : Number.isNaN(value) ? null : String(value);
}

/** The number with the fewest digits that rounds to the same 32-bit float. */
export function shortestFloat32(value: number): number {
  for (let digits = 1; value !== 0 && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
