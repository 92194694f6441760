import { documentOf, formatCount } from "@ogive/display/internal";
import type { Plot } from "@ogive/plot";
import type { PartOptions } from "./settings.ts";
import { errorAt, type Picture, type Place, type Shown } from "./tree.ts";

export const PIXELS_PER_INCH = 96;
/** Some hundreds of pages. A frame beyond this was not meant to be printed. */
const MOST_CELLS = 100_000;

export function isPlot(value: unknown): value is Plot {
  return typeof (value as Partial<Plot> | null | undefined)?.toSvg === "function" && "toSpec" in (value as Plot);
}

function checkSize(result: unknown): void {
  const { nrow, ncol, size, length } = result as Record<string, unknown>;
  const cells = [Number(nrow) * Number(ncol), size, length].find(Number.isFinite) as number | undefined;
  if (cells === undefined || cells <= MOST_CELLS) return;
  throw new RangeError(
    `A table of ${formatCount(cells)} cells is too large for a document, which leaves nothing out. ` +
      "Show its head() or a summary, or write it to a file of its own.",
  );
}

/** A result or a plot as a node. A result is described now, so a later change to an array does not reach it. */
export function shownNode(value: unknown, options: PartOptions, place: Place): Shown {
  const { alt = "", width, height, ...tableOptions } = options;
  const data = { place };
  if (isPlot(value)) {
    const [across, down] = [width, height].map((inches) => inches && inches * PIXELS_PER_INCH);
    const picture: Picture = { type: "picture", source: value, alt, width: across, height: down, data };
    return { type: "plate", children: [picture], data };
  }
  try {
    checkSize(value);
    return { type: "result", blocks: documentOf(value, { form: "html", options: tableOptions })!, data };
  } catch (cause) {
    throw errorAt(place, cause);
  }
}
