import { escapeHtml, escapeTerminal } from "@ogive/display/internal";
import type { Plot } from "@ogive/plot";

/** Text that is HTML already. Anything else that enters a page is escaped. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (typeof part === "object") return part.map(render).join("");
  return part === false || part === undefined ? "" : escapeHtml(escapeTerminal(String(part)));
}

/** A template whose inserted values stay text. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(literals.map((literal, i) => literal + render(parts[i])).join(""));
}

/** A plot as an image, in which nothing can run and no id can clash with another plot's. */
export async function picture(plot: Plot, description: string): Promise<Markup> {
  const data = Buffer.from(await plot.toSvg()).toString("base64");
  return markup`<img alt="${description}" src="data:image/svg+xml;base64,${data}">`;
}

/** A share as a percentage that rounds neither to nothing nor to everything. */
export function percentText(share: number): string {
  if (share > 0 && share < 0.001) return "under 0.1%";
  return share < 1 && share > 0.999 ? "over 99.9%" : `${Number((100 * (share || 0)).toFixed(1))}%`;
}
