/** A regular expression as data. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
}

/** An escape or a repeat, then the marks that the flag `u` takes only as code points: `\_`, the `-` of `[\w-.]`, and a lone brace. */
const LOOSE_MARK = /\\[a-z\d\\]|\{\d+(?:,\d*)?\}|\\(.)|((?<=\\[dws])-|[{}])/gisu;

/**
 * Compiles a pattern so that it reads code points, as the databases and stringr do, and never takes half of an emoji. One that
 * is about halves, or that the flag `u` would not take, is left as it is.
 */
export function compilePattern({ source, flags }: Pattern, everywhere = false): RegExp {
  if (everywhere && !flags.includes("g")) flags += "g";
  if (/[uv]/.test(flags) || /\\ud[89a-f]/i.test(source)) return new RegExp(source, flags);
  const strict = source.replace(LOOSE_MARK, (token, escaped?: string, bare?: string) => {
    const mark = escaped ?? bare;
    return mark ? `\\u{${mark.codePointAt(0)!.toString(16)}}` : token;
  });
  try {
    return new RegExp(strict, `${flags}u`);
  } catch {
    return new RegExp(source, flags);
  }
}
