/** Browsers cap an element's length, Firefox at 17 million pixels, and lose precision well before that. */
const LONGEST = 4_000_000;
/** A stretch at each end that is never compressed, so that the first and last rows are reached by small steps. */
const MARGIN = 100_000;
/** Dragging the thumb by one pixel scrolls further than this. */
const LONGEST_STEP = 1500;

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** Maps 0 to `from` onto 0 to `to`, pixel for pixel in the margins. */
function rescale(at: number, from: number, to: number): number {
  if (from === to || at <= MARGIN) return at;
  if (at >= from - MARGIN) return to - (from - at);
  return MARGIN + ((at - MARGIN) * (to - 2 * MARGIN)) / (from - 2 * MARGIN);
}

/**
 * One direction of scrolling, over content of any length. The scrollbar's thumb stands for the whole of it, while the
 * wheel and a finger move it pixel for pixel, so that no row is skipped.
 */
export class Axis {
  /** How far the content is scrolled. */
  offset = 0;
  #range = 0;
  #native = 0;

  /** How far the browser's own scroller can go. */
  get nativeRange(): number {
    return Math.min(this.#range, LONGEST);
  }

  /** Where the browser's scroller belongs, for the present offset. */
  get nativeTarget(): number {
    return rescale(this.offset, this.#range, this.nativeRange);
  }

  resize(content: number, room: number): void {
    this.#range = Math.max(0, content - room);
    this.moveTo(this.offset);
  }

  moveTo(offset: number): void {
    this.offset = clamp(offset, 0, this.#range);
  }

  /** Scrolls no more than it takes to show a stretch of the content, or its start if it is longer than `room`. */
  reveal(start: number, length: number, room: number): void {
    this.moveTo(Math.min(start, Math.max(this.offset, start + length - room)));
  }

  /** Follows the browser's scroller. `isGesture` says that a wheel or a finger moved it. */
  follow(native: number, isGesture: boolean): void {
    const step = native - this.#native;
    if (step === 0) return;
    this.#native = native;
    if (native <= 0 || native >= this.nativeRange - 1) this.moveTo(native <= 0 ? 0 : this.#range);
    else if (this.#range > LONGEST && (isGesture || Math.abs(step) < LONGEST_STEP)) this.moveTo(this.offset + step);
    else this.moveTo(rescale(native, this.nativeRange, this.#range));
  }

  /** Notes where the scroller was put, so that this is not taken for the user's doing. */
  placed(native: number): void {
    this.#native = native;
  }
}
