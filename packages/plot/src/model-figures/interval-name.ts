/** `95% CI`. */
export function intervalName(level: number, kind = "CI"): string {
  return `${Number((100 * level).toPrecision(10))}% ${kind}`;
}
