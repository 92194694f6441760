/** At four bytes each. The renderer ends the process when it cannot have the memory. */
const MOST_PIXELS = 100_000_000;
/** The longest side that a browser's canvas takes. */
const LONGEST_SIDE = 65_535;

/** Throws if an SVG drawing is too large to be made an image at this scale. */
export function checkImageSize(svg: string, scale: number): void {
  const [, across, down] = /viewBox="0 0 (\S+) ([^"]+)"/.exec(svg)!;
  const [width, height] = [Math.ceil(scale * Number(across)), Math.ceil(scale * Number(down))];
  if (width * height <= MOST_PIXELS && Math.max(width, height) <= LONGEST_SIDE) return;
  throw new RangeError(
    `A PNG of ${width} by ${height} pixels is too large. Pass a smaller scale, width or height, or save it as SVG.`,
  );
}
