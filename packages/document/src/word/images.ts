import type { WarningOptions } from "@ogive/numeric";
import { rasterize } from "@ogive/plot/internal";
import { ImageRun } from "docx";
import { PIXELS_PER_INCH } from "../parts.ts";
import { printable } from "../printable.ts";
import { errorAt, type Picture } from "../tree.ts";
import { TWIPS_PER_PIXEL, type WordContext } from "./context.ts";

const DOTS_PER_INCH = 400;
/** Word takes long over a drawing of very many marks, each time that its page is shown. */
const LARGEST_SVG = 1_000_000;
/** The share of a page's height that a figure may take, so that its caption fits too. */
const TALLEST = 0.88;

type Room = Pick<WordContext, "width" | "height">;

/** In pixels, and no larger than the page. */
function sizeOn({ drawing, share }: Picture, room: Room): { width: number; height: number } {
  const { width, height } = drawing!;
  const [across, down] = [room.width / TWIPS_PER_PIXEL / width, (TALLEST * room.height) / TWIPS_PER_PIXEL / height];
  const scale = Math.min(share ? share * across : 1, across, down);
  return { width: width * scale, height: height * scale };
}

/** An SVG picture as the PNG that is shown by programs that draw no SVG. */
export async function rasterOf(picture: Picture, room: Room, options: WarningOptions): Promise<Uint8Array> {
  const { bytes } = picture.drawing!;
  try {
    const { imageMeta } = await import("image-meta");
    const pixels = (sizeOn(picture, room).width * DOTS_PER_INCH) / PIXELS_PER_INCH;
    return await rasterize(new TextDecoder().decode(bytes), pixels / imageMeta(bytes).width, options);
  } catch (cause) {
    throw errorAt(picture.data?.place, cause);
  }
}

export function imageRun(picture: Picture, context: WordContext): ImageRun {
  const { format, bytes } = picture.drawing!;
  const shared = {
    transformation: sizeOn(picture, { ...context, width: context.width - context.indent }),
    altText: { name: "Picture", description: printable(picture.alt) },
  };
  if (format === "webp") throw errorAt(picture.data?.place, "Word cannot hold a WebP image. Save it as a PNG.");
  if (format !== "svg") return new ImageRun({ ...shared, type: format, data: bytes });
  const fallback = { type: "png", data: context.rasters.get(picture)! } as const;
  // Word draws only plain SVG well, which another program's may not be.
  if (typeof picture.source === "string" || bytes.length > LARGEST_SVG) return new ImageRun({ ...shared, ...fallback });
  // Arial has Arimo's widths, and is wherever Word is.
  const svg = new TextDecoder().decode(bytes).replace(/(<text [^>]*font-family=")[^"]*Arimo[^"]*/g, "$1Arial");
  return new ImageRun({ ...shared, type: "svg", data: new TextEncoder().encode(svg), fallback });
}
