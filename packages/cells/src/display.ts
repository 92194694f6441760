/** The forms of one value, by media type, as Jupyter has them. Images but SVG are in base 64. */
export type MimeBundle = { "text/plain": string } & Record<string, unknown>;

/** The options of {@link displayOf}. */
export interface DisplayOptions {
  /** Writes a value that has no forms of its own, such as Node's `inspect`; `String` by default. */
  inspect?: (value: unknown) => string;
}

type Own = Partial<MimeBundle> | undefined;

const JUPYTER_DISPLAY = /* @__PURE__ */ Symbol.for("Jupyter.display");

/**
 * Whether a value is one of Ogive's plots, from whichever copy of the package.
 *
 * @example
 * import { isPlot } from "@ogive/cells";
 * isPlot(plot.histogram([1, 2, 2])); // => true
 */
export function isPlot(value: unknown): value is {
  toSpec(): object;
  toSvg(): Promise<string>;
  toPng(options?: { scale?: number }): Promise<Uint8Array>;
  toPdf(): Promise<Uint8Array>;
  show(): Promise<string>;
} {
  return typeof value === "object" && value !== null && "toSpec" in value && "toPng" in value;
}

/**
 * The forms of any value. A frame or a result has HTML, a plot has SVG and its Vega-Lite specification, and any object
 * has what its method `Symbol.for("Jupyter.display")` gives. All have text. It is a promise if they take time, as a plot's do.
 *
 * @example
 * import { displayOf } from "@ogive/cells";
 * Object.keys(await displayOf(tTest([1, 2, 4]))); // => ["text/html", "text/plain"]
 */
export function displayOf(value: unknown, { inspect = String }: DisplayOptions = {}): MimeBundle | Promise<MimeBundle> {
  const method = (value as Record<symbol, unknown> | null | undefined)?.[JUPYTER_DISPLAY];
  const forms = (typeof method === "function" ? method.call(value) : {}) as Own | Promise<Own>;
  const withText = (own: Own): MimeBundle => ({ ...own, "text/plain": own?.["text/plain"] ?? inspect(value) });
  return forms instanceof Promise ? forms.then(withText) : withText(forms);
}
