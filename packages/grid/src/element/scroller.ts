import { html } from "./html.ts";
import type { Layout } from "./layout.ts";

const GESTURE_MS = 500;
const REST_MS = 200;

/** The browser's own scrollbars, around a window that stays where it is while the cells are drawn into it. */
export class Scroller {
  readonly element: HTMLElement;
  readonly #window: HTMLElement;
  readonly #extent: HTMLElement;
  readonly #layout: Layout;
  #lastGesture = -Infinity;
  #resting: ReturnType<typeof setTimeout> | undefined;

  constructor(layout: Layout, content: readonly HTMLElement[], onScroll: () => void) {
    this.#layout = layout;
    this.#window = html("div", { class: "window" }, ...content);
    this.#extent = html("div", {}, this.#window);
    this.element = html("div", { class: "scroller", tabindex: "-1" }, this.#extent);
    for (const type of ["wheel", "touchmove"])
      this.element.addEventListener(type, () => (this.#lastGesture = performance.now()), { passive: true });
    this.element.addEventListener("scroll", () => {
      this.#follow();
      // Moving the scroller in mid-gesture would stop it.
      clearTimeout(this.#resting);
      this.#resting = setTimeout(() => (this.#follow(), this.place()), REST_MS);
      onScroll();
    });
  }

  #follow(): void {
    const isGesture = performance.now() - this.#lastGesture < GESTURE_MS;
    this.#layout.x.follow(this.element.scrollLeft, isGesture);
    this.#layout.y.follow(this.element.scrollTop, isGesture);
  }

  /** Brings the layout up to date with the room that there is. */
  measure(rowCount: number): void {
    const { x, y } = this.#layout;
    this.#follow();
    const before = [x.offset, x.nativeRange, y.nativeRange].join();
    // Twice, since a scrollbar that comes or goes changes the room.
    for (let pass = 0; pass < 2; pass++) {
      const { clientWidth, clientHeight } = this.element;
      this.#layout.update(clientWidth, clientHeight, rowCount);
      Object.assign(this.#window.style, { width: `${clientWidth}px`, height: `${clientHeight}px` });
      Object.assign(this.#extent.style, {
        width: `calc(100% + ${x.nativeRange}px)`,
        height: `calc(100% + ${y.nativeRange}px)`,
      });
    }
    if (before !== [x.offset, x.nativeRange, y.nativeRange].join()) this.place();
  }

  /** Puts the scrollbars where the layout has scrolled to. */
  place(): void {
    const { x, y } = this.#layout;
    const { element } = this;
    if (Math.abs(element.scrollLeft - x.nativeTarget) >= 1) element.scrollLeft = x.nativeTarget;
    if (Math.abs(element.scrollTop - y.nativeTarget) >= 1) element.scrollTop = y.nativeTarget;
    x.placed(element.scrollLeft);
    y.placed(element.scrollTop);
  }
}
