import type { Interval } from "./table.ts";

/** The parts of a d3 format that matter in a column of figures. */
const FORMAT = /^(?:.?[<>=^])?([+\-( ])?([$#])?0?\d*(,)?(?:\.(\d+))?(~)?([f%dprge]?)$/;
const FIGURE = /-?\d+(?:,\d{3})*(?:\.(\d+))?(e[-+]?\d+| ?× ?10[⁻⁰¹²³⁴-⁹]+)?/g;

/**
 * An interval's text, with its figures in the `format` of the axis. One that sets no precision keeps their digits, and one
 * with no plain counterpart, such as `"s"`, leaves them as they are.
 */
export function inFormat(text: string, { estimate, lower, upper }: Interval, format: string): string {
  const [isKnown, sign, currency, comma, precision, trim, type = ""] = FORMAT.exec(format) ?? [];
  const values = [estimate, lower, upper].filter(Number.isFinite);
  if (!isKnown || text.match(FIGURE)?.length !== values.length) return text;
  const isPercent = type === "%" || type === "p";
  return text.replace(FIGURE, (_, fraction: string = "", exponent?: string) => {
    const given = type === "d" ? 0 : precision === undefined ? undefined : Math.min(20, Number(precision));
    const decimals = given ?? Math.max(0, fraction.length - (isPercent ? 2 : 0));
    const digits = Math.max(1, given ?? fraction.length + 1);
    const isFixed = given === undefined ? !exponent : /[f%de]/.test(type);
    const written = values.shift()!.toLocaleString("en-US", {
      ...(isPercent ? { style: "percent" } : currency === "$" && { style: "currency", currency: "USD" }),
      ...(isFixed
        ? { minimumFractionDigits: trim ? 0 : decimals, maximumFractionDigits: decimals }
        : { minimumSignificantDigits: trim || !type ? 1 : digits, maximumSignificantDigits: digits }),
      notation: type === "e" || (exponent && !isFixed) ? "scientific" : "standard",
      useGrouping: comma !== undefined,
      signDisplay: sign === "+" ? "always" : "negative",
    });
    return written.replace("E", "e");
  });
}
