import { viewOf } from "../binary/damage.ts";
import type { JsonCursor } from "./json-cursor.ts";

/** A name as the document spells it, from its opening quote to its colon. */
interface Spelling<T> {
  readonly start: number;
  readonly length: number;
  readonly meaning: T;
  /** The names that have come straight after it. */
  readonly followers: Spelling<T>[];
}

/** Trying more than so many guesses takes as long as reading the name. */
const MOST_FOLLOWERS = 12;

/** Reads the names of records. They mostly come in an order that was seen before, so a name is guessed and compared. */
export class KnownNames<T> {
  readonly #cursor: JsonCursor;
  readonly #view: DataView;
  readonly #meaningOf: (name: string) => T;
  readonly #spellings = new Map<T, Spelling<T>>();
  readonly #openers: Spelling<T>[] = [];
  #guesses: Spelling<T>[] = this.#openers;

  constructor(cursor: JsonCursor, meaningOf: (name: string) => T) {
    this.#cursor = cursor;
    this.#view = viewOf(cursor.bytes);
    this.#meaningOf = meaningOf;
  }

  startRecord(): void {
    this.#guesses = this.#openers;
  }

  /** Moves the cursor past a name and its colon, and gives what the name means. */
  take(): T {
    const cursor = this.#cursor;
    const guesses = this.#guesses;
    cursor.peek();
    for (let i = 0; i < guesses.length; i++) {
      const guess = guesses[i]!;
      if (!this.#isAt(guess, cursor.position)) continue;
      cursor.position += guess.length;
      this.#guesses = guess.followers;
      return guess.meaning;
    }
    return this.#learn();
  }

  #learn(): T {
    const start = this.#cursor.position;
    const meaning = this.#meaningOf(this.#cursor.key());
    let spelling = this.#spellings.get(meaning);
    if (!spelling || !this.#isAt(spelling, start)) {
      spelling = { start, length: this.#cursor.position - start, meaning, followers: spelling?.followers ?? [] };
      this.#spellings.set(meaning, spelling);
    }
    if (this.#guesses.length < MOST_FOLLOWERS) this.#guesses.push(spelling);
    this.#guesses = spelling.followers;
    return meaning;
  }

  /** Compares four bytes at a time, the last four first. Only the empty name is shorter, and it is never guessed. */
  #isAt({ start, length }: Spelling<T>, position: number): boolean {
    const view = this.#view;
    const last = length - 4;
    if (last < 0 || position + length > this.#cursor.bytes.length) return false;
    if (view.getInt32(start + last, true) !== view.getInt32(position + last, true)) return false;
    for (let i = 0; i < last; i += 4)
      if (view.getInt32(start + i, true) !== view.getInt32(position + i, true)) return false;
    return true;
  }
}
