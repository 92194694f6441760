/** Raised letters, which are plain text in every form. */
export const MARKS = "ᵃᵇᶜᵈᵉᶠᵍʰ";

/** The footnotes of a table, lettered in the order in which they are first needed. */
export class Footnotes {
  readonly #notes: string[] = [];

  /** The letter to put after a cell that the note is about. */
  mark(note: string): string {
    if (!this.#notes.includes(note)) this.#notes.push(note);
    return markAt(this.#notes.indexOf(note));
  }

  lines(): string[] {
    return this.#notes.map((note, i) => `${markAt(i)} ${note}`);
  }
}

/** After the last letter, they come twice. */
function markAt(position: number): string {
  return MARKS[position % MARKS.length]!.repeat(1 + Math.floor(position / MARKS.length));
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
