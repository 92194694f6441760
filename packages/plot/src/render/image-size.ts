/** At four bytes each. The renderer ends the process when it cannot have the memory. */
const MOST_PIXELS = 100_000_000;
/** The longest side that a browser's canvas takes. */
const LONGEST_SIDE = 65_535;

/** The width and the height of an SVG drawing, in pixels. */
export function sizeOf(svg: string): number[] {
  return /viewBox="0 0 (\S+) ([^"]+)"/.exec(svg)!.slice(1).map(Number);
}

/** Throws if an SVG drawing is too large to be made an image at this scale. */
export function checkImageSize(svg: string, scale: number): void {
  const [width, height] = sizeOf(svg).map((side) => Math.ceil(scale * side)) as [number, number];
  if (width * height <= MOST_PIXELS && Math.max(width, height) <= LONGEST_SIDE) return;
  throw new RangeError(
    `A PNG of ${width} by ${height} pixels is too large. Pass a smaller scale, width or height, or save it as SVG.`,
  );
}
