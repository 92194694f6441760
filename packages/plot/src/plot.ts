import { escapeTerminal } from "@ogive/display/internal";
import type { Warning, WarningOptions } from "@ogive/numeric";
import {
  checkChoice,
  checkNumber,
  checkOptions,
  checkString,
  inspectCustom,
  showValue,
  warn,
} from "@ogive/numeric/internal";
import lzString from "lz-string";
import type { TopLevelSpec } from "vega-lite";
import { finish } from "./finish/finish.ts";
import { checkSpec, drawSvg } from "./render/draw.ts";
import { checkImageSize } from "./render/image-size.ts";
import { type MountedPlot, type MountOptions, mountSpec } from "./render/mount.ts";
import { pageFor } from "./render/page.ts";
import { amend } from "./spec/amend.ts";
import { titleText } from "./spec/describe.ts";
import { copy, isPlain, type Json } from "./spec/json.ts";
import { resolveSpec } from "./spec/resolve.ts";
import type { PlotSpec, SpecFragment } from "./spec/types.ts";

/** The options of {@link Plot.toPng}. */
export interface PngOptions {
  /** Image pixels for each pixel of the plot's width and height; 2 by default. */
  scale?: number;
}

/** The options of {@link Plot.save}. */
export interface SaveOptions extends PngOptions {
  /** A folder for the data of a `.vl.json` or `.html` file, relative to that file. By default the data are inline. */
  dataDir?: string;
  /** Where that folder is served. By default its path from the saved file. */
  dataUrl?: string;
}

/** What a plot was made from: its specification with any frames still in it, and who hears its warnings. */
export interface PlotParts {
  readonly source: Json;
  readonly options: WarningOptions;
  /** Whether its lists of rows may be the user's own, and not only what a one-line chart worked out. */
  readonly hasRawRows: boolean;
}

let unwrap: (plot: Plot) => PlotParts & { spec: Json };

/** A plot's parts and its finished specification, without a copy. */
export function partsOf(plot: Plot): PlotParts & { spec: Json } {
  return unwrap(plot);
}

/** A chart, which can be changed, drawn, saved and shown. It is immutable. */
export class Plot {
  readonly #parts: PlotParts;
  readonly #spec: Json;
  readonly #warned = new Set<string>();

  static {
    unwrap = (plot) => ({ ...plot.#parts, spec: plot.#spec });
    const hook = (key: symbol, value: (this: Plot) => unknown) => Object.defineProperty(this.prototype, key, { value });
    hook(inspectCustom, function () {
      return this.toString();
    });
    hook(Symbol.for("Jupyter.display"), async function () {
      return {
        "application/vnd.vegalite.v6+json": this.toSpec(),
        "image/svg+xml": await this.toSvg(),
        "text/plain": this.toString(),
      };
    });
  }

  /** Not for users: make a plot with `vegaLite` or a one-line chart. */
  constructor(parts: PlotParts) {
    this.#parts = parts;
    this.#spec = finish(resolveSpec(parts.source, parts.options, parts.hasRawRows));
  }

  /** The console hears each warning once, however many forms the plot is drawn in. */
  #drawingOptions(): WarningOptions {
    const { options } = this.#parts;
    const onWarning = ({ code, message }: Warning): void => {
      if (!this.#warned.has(message)) warn(options, code, message);
      this.#warned.add(message);
    };
    return options.onWarning ? options : { onWarning };
  }

  #copy(): Json {
    return copy(this.#spec) as Json;
  }

  /** The plain Vega-Lite specification, with its data inline. Vega is not loaded. */
  toSpec(): TopLevelSpec {
    return this.#copy() as unknown as TopLevelSpec;
  }

  /** The same as `toSpec`. */
  toJSON(): TopLevelSpec {
    return this.toSpec();
  }

  /** The title and the description. */
  toString(): string {
    const title = titleText(this.#spec);
    return escapeTerminal(`Plot${title ? ` "${title}"` : ""}: ${String(this.#spec.description)}`);
  }

  /**
   * A new plot with part of a specification merged in. Objects merge, transforms are appended and other lists are
   * replaced. In a layered chart a channel goes to each layer that uses it, and `mark` and `params` to the first.
   *
   * @example
   * const chart = plot.histogram([1, 2, 2, 3, 5]).with({ width: 300, mark: { color: "teal" } });
   * chart.toSpec().description; // => "Histogram of value."
   */
  with(fragment: SpecFragment): Plot {
    if (!isPlain(fragment)) throw new TypeError(`with takes part of a specification, not ${showValue(fragment)}.`);
    const hasRawRows = this.#parts.hasRawRows || "data" in fragment || "datasets" in fragment;
    return new Plot({ ...this.#parts, source: amend(this.#parts.source, copy(fragment) as Json), hasRawRows });
  }

  /** The plot as an SVG document. It needs no browser. */
  toSvg(): Promise<string> {
    return drawSvg(this.#copy(), this.#drawingOptions());
  }

  /** The bytes of a PNG image. It needs no browser and no installed fonts. */
  async toPng(options: PngOptions = {}): Promise<Uint8Array> {
    checkOptions(options, ["scale"], "toPng");
    const scale = checkNumber(options.scale ?? 2, "scale", { min: 0.05, max: 20 });
    const svg = await this.toSvg();
    checkImageSize(svg, scale);
    return (await import("#platform")).rasterize(svg, scale, this.#drawingOptions());
  }

  /**
   * The bytes of a PDF: one page of the plot's size, at 96 pixels to the inch, with vectors and the font inside.
   *
   * @example
   * const bytes = await plot.histogram([1, 2, 2, 3, 5]).toPdf();
   * new TextDecoder().decode(bytes.subarray(0, 5)); // => "%PDF-"
   */
  async toPdf(): Promise<Uint8Array> {
    const [svg, { pdfOf }] = await Promise.all([this.toSvg(), import("./render/pdf.ts")]);
    return pdfOf(svg, titleText(this.#spec) ?? String(this.#spec.description), this.#drawingOptions());
  }

  /** One interactive page that works offline. */
  async toHtml(): Promise<string> {
    await checkSpec(this.#copy(), this.#drawingOptions());
    return pageFor(this.#spec);
  }

  /** Writes an `.svg`, `.png`, `.pdf`, `.html` or `.vl.json` file, whole or not at all. In a browser it is a download. */
  async save(path: string | URL, options: SaveOptions = {}): Promise<void> {
    checkOptions(options, ["scale", "dataDir", "dataUrl"], "save");
    const name = path instanceof URL ? path.pathname : checkString(path, "path");
    const format = /\.(svg|png|pdf|html?|json)$/i.exec(name)?.[1]!.toLowerCase();
    if (!format)
      throw new RangeError(`A plot is saved as .svg, .png, .pdf, .html or .vl.json, not as ${showValue(name)}.`);
    const { dataDir, dataUrl, scale } = options;
    const isImage = format === "svg" || format === "png" || format === "pdf";
    if (dataDir !== undefined && isImage) throw new TypeError("dataDir is for .vl.json and .html files, not images.");
    if (dataUrl !== undefined && dataDir === undefined) throw new TypeError("dataUrl needs dataDir.");
    if (scale !== undefined && format !== "png") throw new TypeError("scale is for .png files.");
    const { saveData, saveFile } = await import("#platform");
    if (format === "pdf") return saveFile(path, await this.toPdf());
    if (isImage) return saveFile(path, await (format === "svg" ? this.toSvg() : this.toPng({ scale })));
    await checkSpec(this.#copy(), this.#parts.options);
    const spec =
      dataDir === undefined ? this.#spec : await saveData(this.#spec, path, checkString(dataDir, "dataDir"), dataUrl);
    return saveFile(path, format === "json" ? `${JSON.stringify(spec, null, 2)}\n` : await pageFor(spec));
  }

  /** Opens the plot in the browser, or prints its file's path where there is none. Gives that path. */
  async show(): Promise<string> {
    return (await import("#platform")).showPage(await this.toHtml());
  }

  /** Draws the interactive plot in an element of the page, or in the first that a selector matches. */
  async mount(element: HTMLElement | string, options: MountOptions = {}): Promise<MountedPlot> {
    checkOptions(options, ["renderer", "maxWidth"], "mount");
    const renderer = checkChoice(options.renderer ?? "svg", ["svg", "canvas"], "renderer");
    const maxWidth =
      options.maxWidth === undefined ? undefined : checkNumber(options.maxWidth, "maxWidth", { above: 0 });
    return mountSpec(this.#copy(), element, { renderer, maxWidth }, this.#parts.options);
  }

  /** An address that opens the plot in the online Vega editor. It holds the data, and nothing is sent until it is opened. */
  editorUrl(): string {
    const encoded = lzString.compressToEncodedURIComponent(JSON.stringify(this.#spec));
    return `https://vega.github.io/editor/#/url/vega-lite/${encoded}`;
  }
}

/**
 * A plot from any Vega-Lite specification, with a frame wherever data may stand. Each field takes its type, its title
 * and the order of its levels from its column, unless the specification states them. An unknown column throws at
 * once, and any other fault when the plot is drawn or saved. Columns that it never uses are left out of its data.
 *
 * @example
 * const data = dataFrame({ dose: [1, 2, 4], response: [3.1, 4.8, 9.2] });
 * const chart = plot.vegaLite({ data, mark: "point", encoding: { x: { field: "dose" }, y: { field: "response" } } });
 * (await chart.toSvg()).startsWith("<svg"); // => true
 */
export function vegaLite(spec: PlotSpec, options: WarningOptions = {}): Plot {
  checkOptions(options, ["onWarning"], "vegaLite");
  if (!isPlain(spec)) throw new TypeError(`vegaLite takes a specification, not ${showValue(spec)}.`);
  return new Plot({ source: copy(spec) as Json, options, hasRawRows: true });
}
