import { inspectCustom } from "@ogive/numeric/internal";
import type { Document } from "./document/blocks.ts";
import { compose, type Request } from "./document/compose.ts";
import type { LatexOptions, TableOptions, TextOptions } from "./document/options.ts";
import type { Form, View } from "./document/view.ts";
import { writeHtml } from "./write/html.ts";
import { writeLatex } from "./write/latex.ts";
import { writeMarkdown } from "./write/markdown.ts";
import { writeText } from "./write/text.ts";

const documentKey: unique symbol = /* @__PURE__ */ Symbol.for("ogive.document");

/** The key under which a Jupyter kernel looks for an object's forms, by media type. */
const jupyterDisplay: unique symbol = /* @__PURE__ */ Symbol.for("Jupyter.display");

/** The forms that every result has. It also shows itself in `console.log` and in a notebook. */
export interface Shown<Options = TableOptions, Text = TextOptions> {
  /** The result as text, which is what `console.log` shows. */
  toString(options?: Text): string;
  /** The result as a fragment of HTML. */
  toHtml(options?: Options): string;
  /** The result as Markdown. */
  toMarkdown(options?: Options): string;
  /** The result as LaTeX that needs no package, inside a `table` if there is a caption. */
  toLatex(options?: Options & LatexOptions): string;
}

/** A result that describes itself once, in `toDocument`, and has every form from that. */
export abstract class Displayable<
  Options extends object = TableOptions,
  Text extends object = TextOptions,
> implements Shown<Options, Text> {
  protected abstract toDocument(view: View): Document;

  /** The names of the options that it takes in a form, beside the table options. */
  protected ownOptions?(form: Form): readonly string[];

  /** The result as text, which is what `console.log` shows. */
  toString(options?: Text): string {
    return writeText(this[documentKey]({ form: "text", options }), (options as TextOptions | undefined)?.width);
  }

  /** The result as a fragment of HTML. */
  toHtml(options?: Options): string {
    return writeHtml(this[documentKey]({ form: "html", options }));
  }

  /** The result as Markdown. */
  toMarkdown(options?: Options): string {
    return writeMarkdown(this[documentKey]({ form: "markdown", options }));
  }

  /** The result as LaTeX that needs no package, inside a `table` if there is a caption. */
  toLatex(options?: Options & LatexOptions): string {
    return writeLatex(this[documentKey]({ form: "latex", options }), options?.width);
  }

  /** @internal */
  [documentKey](request: Request): Document {
    return compose((view) => this.toDocument(view), request, this.ownOptions?.(request.form));
  }

  /** @internal */
  [inspectCustom](depthLeft?: number | null, options?: { depth?: number | null }): string {
    const text = this.toString();
    // Inside another value, a table starts on a line of its own, so that its headings stay over its columns.
    return (depthLeft ?? 0) < (options?.depth ?? 0) && text.includes("\n") ? `\n${text}` : text;
  }

  /** @internal */
  [jupyterDisplay](): Record<string, string> {
    return { "text/html": writeHtml(this[documentKey]({ form: "html", brief: true })), "text/plain": this.toString() };
  }
}

/** The document of any result, for a writer of another form; undefined if the value is no result. */
export function documentOf(value: unknown, request: Request = { form: "html" }): Document | undefined {
  return (value as Partial<Displayable> | null | undefined)?.[documentKey]?.(request);
}

export function isResult(value: unknown): boolean {
  return typeof (value as Partial<Displayable> | null | undefined)?.[documentKey] === "function";
}

function formMethods(): PropertyDescriptorMap {
  const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(Displayable.prototype as object);
  return methods;
}

const FORMS = /* @__PURE__ */ formMethods();

/** Gives the forms to what cannot extend `Displayable`: a plain record, or another library's prototype. None is enumerable. */
export function withForms<T extends object>(target: T, describe: (self: T, view: View) => Document): T & Shown {
  function toDocument(this: T, view: View): Document {
    return describe(this, view);
  }
  return Object.defineProperty(Object.defineProperties(target, FORMS), "toDocument", { value: toDocument }) as T &
    Shown;
}
