import type { WarningOptions } from "@ogive/numeric";
import type { Font } from "fontkit";
import type { Face } from "../render/faces.ts";
import type { OtherFont } from "../render/fonts.ts";
import type { Json } from "../spec/json.ts";

function needPage(action: string): void {
  if (typeof document === "undefined") throw new TypeError(`${action} needs a page. In a worker, use toSpec or toSvg.`);
}

export async function rasterize(svg: string, scale: number, _options: WarningOptions): Promise<Uint8Array> {
  needPage("toPng");
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** The bytes of each face of Arimo. */
export async function carriedFonts(): Promise<Record<Face, Uint8Array>> {
  const encoded = JSON.parse((await import("../generated/fonts.ts")).FONTS) as Record<Face, string>;
  const bytes = (face: Face): Uint8Array => Uint8Array.from(atob(encoded[face]), (byte) => byte.charCodeAt(0));
  return { regular: bytes("regular"), bold: bytes("bold"), italic: bytes("italic") };
}

/** A page cannot read the machine's fonts, so whatever Arimo lacks is lacking. */
export async function otherFonts(characters: readonly string[]): Promise<{ fonts: OtherFont[]; lacking: string[] }> {
  const [{ create }, { regular }] = await Promise.all([import("fontkit"), carriedFonts()]);
  const arimo = create(regular) as Font;
  return {
    fonts: [],
    lacking: characters.filter((character) => !arimo.hasGlyphForCodePoint(character.codePointAt(0)!)),
  };
}

/** Offers the file as a download. */
export async function saveFile(path: string | URL, content: string | Uint8Array): Promise<void> {
  needPage("save");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart]));
  link.download = String(path).replace(/.*[/\\]/, "");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function saveData(_spec: Json, _target: string | URL, _dataDir: string, _dataUrl?: string): Promise<Json> {
  throw new TypeError("A browser has no folders to write to, so save cannot take dataDir.");
}

/** Opens a page in a new tab, and gives its address. */
export async function showPage(html: string): Promise<string> {
  needPage("show");
  const url = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  if (!window.open(url)) throw new Error("The browser blocked the new tab. Use mount to draw in this page.");
  return url;
}
