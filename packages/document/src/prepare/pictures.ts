import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { quoted } from "@ogive/numeric/internal";
import type { Plot } from "@ogive/plot";
import { sizeOf } from "@ogive/plot/internal";
import { type Drawing, errorAt, type Picture } from "../tree.ts";

const FORMATS = ["svg", "png", "jpg", "gif", "webp"] as const;
/** Pixels that are left for the data, however small the figure is asked to be. */
const LEAST_PANEL = 60;

/** At the size that was asked for, or as near as it comes without being stretched. */
function sized(drawing: Drawing, { width, height }: Picture): Drawing {
  const scales = [width && width / drawing.width, height && height / drawing.height].filter(Boolean) as number[];
  const scale = scales.length > 0 ? Math.min(...scales) : 1;
  return { ...drawing, width: drawing.width * scale, height: drawing.height * scale };
}

async function drawn(plot: Plot): Promise<Drawing> {
  const svg = await plot.toSvg();
  const [width, height] = sizeOf(svg) as [number, number];
  return { format: "svg", bytes: new TextEncoder().encode(svg), width, height };
}

/** A chart of one panel is drawn again with a panel that gives it the size, so that its text keeps its own. */
async function drawPlot(plot: Plot, picture: Picture): Promise<Drawing> {
  const spec = plot.toSpec() as { description?: string; width?: unknown; height?: unknown };
  picture.alt ||= spec.description ?? "";
  const first = await drawn(plot);
  const sides = (["width", "height"] as const).flatMap((side) => {
    const [panel, wanted] = [spec[side], picture[side]];
    return wanted && typeof panel === "number" ? [[side, Math.max(LEAST_PANEL, panel + wanted - first[side])]] : [];
  });
  const isOnePanel = ("mark" in spec || "layer" in spec) && sides.length > 0;
  return isOnePanel ? drawn(plot.with(Object.fromEntries(sides) as { width?: number })) : first;
}

async function bytesOf(address: string, folder: string): Promise<Uint8Array> {
  if (address.startsWith("data:")) return new Uint8Array(await (await fetch(address)).arrayBuffer());
  if (/^(https?:)?\/\//i.test(address))
    throw new RangeError(
      `A document holds its images, and fetches none. Save ${address} beside it, and name the file.`,
    );
  const { unescape } = await import("node:querystring");
  return readFile(resolve(folder, unescape(address))).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === "ENOENT" ? "there is no such file" : cause.message;
    throw new Error(`Can't read the image ${quoted(address)}: ${reason}.`, { cause });
  });
}

async function readImage(address: string, folder: string): Promise<Drawing> {
  const [bytes, { imageMeta }] = await Promise.all([bytesOf(address, folder), import("image-meta")]);
  const refusal = `${quoted(address)} is not a PNG, JPEG, GIF, WebP or SVG image with a size.`;
  try {
    const { type, width, height, orientation = 1 } = imageMeta(bytes);
    const format = FORMATS.find((known) => known === type);
    // Exif's orientations from 5 on are quarter turns.
    if (format && width > 0 && height > 0)
      return orientation < 5 ? { format, bytes, width, height } : { format, bytes, width: height, height: width };
  } catch (cause) {
    throw new TypeError(refusal, { cause });
  }
  throw new TypeError(refusal);
}

/** Draws a plot, or reads an image from its path in `folder`. */
export async function loadPicture(picture: Picture, folder: string): Promise<void> {
  const { source } = picture;
  try {
    const drawing = await (typeof source === "string" ? readImage(source, folder) : drawPlot(source, picture));
    picture.drawing = sized(drawing, picture);
  } catch (cause) {
    throw errorAt(picture.data?.place, cause);
  }
}
