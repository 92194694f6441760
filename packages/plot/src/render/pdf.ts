import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";
import { type OtherFont, SHOWN_TEXT, unusualCharacters, warnOfLacking } from "./fonts.ts";
import { sizeOf } from "./image-size.ts";

/** A pixel is 1/96 of an inch, and a point 1/72. */
const POINTS_PER_PIXEL = 0.75;

const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff]+(?: [\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff]+)*/g;

/** PDFKit turns round each word of Hebrew or Arabic, but sets the words from left to right. */
function withWordsTurned(svg: string): string {
  const turned = (run: string): string =>
    run
      .split(" ")
      .reverse()
      .map((word) => `<tspan>${word}</tspan>`)
      .join(" ");
  return svg.replace(SHOWN_TEXT, (text) => text.replace(RIGHT_TO_LEFT, turned));
}

/** A PDF has no fallback from font to font, so each run of characters that Arimo lacks names its own. */
function withFontRuns(svg: string, fonts: readonly OtherFont[]): string {
  return fonts.reduce((drawing, { characters }, i) => {
    const one = `[${[...characters].join("")}]`;
    const run = new RegExp(`${one}(?: ?${one})*`, "gu");
    return drawing.replace(SHOWN_TEXT, (text) => text.replace(run, `<tspan font-family="other-${i}">$&</tspan>`));
  }, svg);
}

/** PDFKit refuses a length of zero among dashes, which is how Vega writes a solid line and SVG a row of dots. */
function allowZeroDashes(document: PDFKit.PDFDocument): void {
  const dash = document.dash.bind(document);
  document.dash = (given: number | number[], options) => {
    const lengths = [given].flat();
    const isSolid = lengths.length % 2 === 0 && lengths.every((length, i) => i % 2 === 0 || length === 0);
    return isSolid ? document.undash() : dash(lengths.map((length) => length || 0.001) as never, options);
  };
}

/** A drawing as one page of its own size, with its text as text and the glyphs that it uses inside. */
export async function pdfOf(svg: string, title: string, options: WarningOptions): Promise<Uint8Array> {
  const [{ default: Document }, { default: drawSvg }, platform] = await Promise.all([
    import("pdfkit"),
    import("svg-to-pdfkit"),
    import("#platform"),
  ]);
  const [faces, { fonts, lacking }] = await Promise.all([
    platform.carriedFonts(),
    platform.otherFonts(unusualCharacters(svg)),
  ]);
  warnOfLacking(lacking, options);
  const size = sizeOf(svg).map((pixels) => pixels * POINTS_PER_PIXEL) as [number, number];
  const info = { Title: title, Creator: "Ogive" };
  // PDFKit takes a font's bytes here too, though its types allow only a name.
  const document = new Document({ size, margin: 0, pdfVersion: "1.5", font: faces.regular as never, info });
  const chunks: BlobPart[] = [];
  const ended = new Promise((resolve, reject) => {
    document.on("data", (chunk: BlobPart) => chunks.push(chunk));
    document.on("end", resolve);
    document.on("error", reject);
  });
  for (const [face, source] of Object.entries(faces)) document.registerFont(face, source);
  fonts.forEach(({ path, member }, i) => document.registerFont(`other-${i}`, path, member));
  allowZeroDashes(document);
  const faults = new Set<string>();
  drawSvg(document, withFontRuns(withWordsTurned(svg), fonts), 0, 0, {
    width: size[0],
    height: size[1],
    fontCallback: (family, bold, italic) =>
      /^other-\d+$/.test(family) ? family : bold ? "bold" : italic ? "italic" : "regular",
    // An image's address comes from the data, and must not put a file of this machine into the page.
    imageCallback: (link) => (link.startsWith("data:") ? link : "data:,"),
    warningCallback: (message) => void faults.add(message),
  });
  document.end();
  for (const message of faults) warn(options, "pdf", `Part of the plot is not in the PDF: ${message}`);
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
