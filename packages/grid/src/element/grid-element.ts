import type { GridSource } from "../protocol.ts";
import { Grid } from "./grid.ts";
import { STYLE } from "./style.ts";

/** The element `<ogive-grid>`. Its children, such as a button, go at the end of its toolbar. */
export interface GridElement extends HTMLElement {
  /** Where the data comes from. Setting it starts afresh. */
  source: GridSource | null;
  /** Stops asking the source, and tells the user why. */
  end(message: string): void;
}

const TAG = "ogive-grid";

// The class is made on demand, because there is no HTMLElement to extend outside a page.
function elementClass(): CustomElementConstructor {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  return class extends HTMLElement implements GridElement {
    readonly #root = Object.assign(this.attachShadow({ mode: "open" }), { adoptedStyleSheets: [sheet] });
    #source: GridSource | null = null;
    #grid: Grid | undefined;

    get source(): GridSource | null {
      return this.#source;
    }

    set source(source: GridSource | null) {
      this.#grid?.disconnect();
      this.#root.replaceChildren();
      this.#source = source;
      this.#grid = source ? new Grid(source, this.#root) : undefined;
      if (this.isConnected) this.#grid?.connect();
    }

    connectedCallback(): void {
      this.#grid?.connect();
    }

    disconnectedCallback(): void {
      this.#grid?.disconnect();
    }

    override focus(): void {
      this.#grid?.focus();
    }

    end(message: string): void {
      this.#grid?.end(message);
    }
  };
}

/**
 * An `<ogive-grid>` element over a source, to put in a page. It is 24rem high unless it is given a height.
 *
 * @example
 * const { createGrid } = await import("@ogive/grid/element");
 * const { frameSource } = await import("@ogive/grid/source");
 * const show = (frame: DataFrame) => document.body.append(createGrid(frameSource(frame).answer));
 */
export function createGrid(source: GridSource): GridElement {
  if (!customElements.get(TAG)) customElements.define(TAG, elementClass());
  return Object.assign(document.createElement(TAG) as GridElement, { source });
}
