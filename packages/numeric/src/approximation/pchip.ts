import { countAtMost } from "../sequence/binary-search.ts";

/**
 * The piecewise cubic that rises and falls only where the points do (Fritsch and Butland 1984), with the end slopes of
 * Moler (2004). It is NaN beyond the points.
 */
export function pchip(xs: number[], ys: number[]): (at: number) => number {
  const last = xs.length - 1;
  const widths = xs.slice(1).map((x, i) => x - xs[i]!);
  const chords = widths.map((width, i) => (ys[i + 1]! - ys[i]!) / width);
  const endSlope = (outer: number, inner: number) => {
    const [chord, next] = [chords[outer]!, chords[inner] ?? chords[outer]!];
    const slope = chord + (chord - next) * (widths[outer]! / (widths[outer]! + (widths[inner] ?? 0)));
    if (Math.sign(slope) !== Math.sign(chord)) return 0;
    return Math.abs(slope) > 3 * Math.abs(chord) ? 3 * chord : slope;
  };
  const slopes = xs.map((_, i) => {
    if (i === 0 || i === last) return i === 0 ? endSlope(0, 1) : endSlope(last - 1, last - 2);
    const [before, after] = [chords[i - 1]!, chords[i]!];
    if (Math.sign(before) * Math.sign(after) <= 0) return 0;
    const share = (1 + widths[i]! / (widths[i - 1]! + widths[i]!)) / 3;
    return 1 / (share / before + (1 - share) / after);
  });
  return (at) => {
    if (at < xs[0]! || at > xs[last]!) return NaN;
    const i = countAtMost(xs, at) - 1;
    if (i === last) return ys[last]!;
    const [offset, chord, from, to] = [at - xs[i]!, chords[i]!, slopes[i]!, slopes[i + 1]!];
    const t = offset / widths[i]!;
    return ys[i]! + offset * (from + t * (3 * chord - 2 * from - to + t * (from + to - 2 * chord)));
  };
}
