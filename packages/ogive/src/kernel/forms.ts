import { inspect } from "node:util";
import { displayOf, isPlot, type MimeBundle } from "@ogive/cells";
import { documentOf, writeLatex } from "@ogive/display/internal";

/** A larger drawing would slow the notebook's page, so its PNG stands for it. */
const LONGEST_FORM = 1_000_000;
const PNG_SCALE = 2;
const PNG_SIZE_OFFSETS = [16, 20];

/** An output as a notebook keeps it. */
export interface Forms {
  data: MimeBundle;
  metadata: Record<string, object>;
}

/** A value as text, as the REPL prints it. */
export const textOf = (value: unknown): string => inspect(value, { depth: 3, breakLength: 80 });

/** A value's forms for the screen, and for the LaTeX that nbconvert writes. */
export function formsOf(value: unknown): Forms | Promise<Forms> {
  const data = displayOf(value, { inspect: textOf });
  if (data instanceof Promise) return data.then((forms) => withImage(value, forms));
  const document = documentOf(value, { form: "latex", brief: true });
  if (document === undefined) return { data, metadata: {} };
  // Jupyter would set the text between two dollar signs as mathematics.
  const html = `<div class="mathjax_ignore tex2jax_ignore">${String(data["text/html"])}</div>`;
  return { data: { ...data, "text/html": html, "text/latex": writeLatex(document) }, metadata: {} };
}

async function withImage(value: unknown, data: MimeBundle): Promise<Forms> {
  if (!isPlot(value)) return { data, metadata: {} };
  const small = Object.entries(data).filter(([, form]) => JSON.stringify(form).length <= LONGEST_FORM);
  const forms = Object.fromEntries(small) as MimeBundle;
  const png = Buffer.from(await value.toPng({ scale: PNG_SCALE }));
  forms["image/png"] = png.toString("base64");
  // Given an SVG and no PDF, nbconvert writes LaTeX only if Inkscape is installed.
  if ("image/svg+xml" in forms) forms["application/pdf"] = Buffer.from(await value.toPdf()).toString("base64");
  const [width, height] = PNG_SIZE_OFFSETS.map((offset) => Math.round(png.readUInt32BE(offset) / PNG_SCALE));
  return { data: forms, metadata: { "image/png": { width, height } } };
}
