import { ensure, unpackingBudget, type Spend } from "../binary/damage.ts";
import { mostOnHeap } from "../binary/heap-budget.ts";
import { ParseError, type Place } from "../parse-error.ts";
import type { SourceOptions } from "../reading/read-options.ts";
import { altrepValue } from "./altrep.ts";
import { ArrayStore } from "./array-store.ts";
import { skipByteCode } from "./byte-code.ts";
import * as codes from "./codes.ts";
import type { Feed, Task } from "./feed.ts";
import type { Scanner } from "./scanner.ts";
import { Strings, type RText } from "./strings.ts";
import type { Pairlist, RValue } from "./values.ts";

const NULL: RValue = { kind: "null" };
const CELLS = new Map([
  [codes.PAIRLIST, "a pairlist"],
  [codes.CLOSURE, "a function"],
  [codes.PROMISE, "a promise"],
  [codes.CALL, "a call"],
  [codes.DOTS, "a list of arguments"],
]);

/** A vector of more strings than this has a dictionary of its own. */
const FEW_STRINGS = 1024;
const MOST_OBJECTS = 2 ** 21;

/** Reads R's objects as plain data, and steps over those that are not data. */
export class ObjectReader {
  readonly #scanner: Scanner;
  readonly #arrays: ArrayStore;
  readonly #text: RText;
  readonly #sharedStrings: Strings;
  readonly #spend: Spend;
  readonly #place: Place;
  readonly #mostObjects: number;
  /** Symbols, environments and pointers, which later items refer to by their position from 1. */
  readonly #references: RValue[] = [];
  #held = 0;

  constructor(feed: Feed, scanner: Scanner, text: RText, options: SourceOptions, place: Place) {
    this.#scanner = scanner;
    this.#arrays = new ArrayStore(feed);
    this.#text = text;
    this.#sharedStrings = new Strings(text, "shared");
    this.#spend = unpackingBudget(options, place);
    this.#place = place;
    this.#mostObjects = mostOnHeap(MOST_OBJECTS, options);
  }

  /** The share that has been taken of the objects that may be held. */
  get heldShare(): number {
    return (this.#held + this.#references.length) / this.#mostObjects;
  }

  /** The next object, whose flags may have been read. */
  *item(flags?: number): Task {
    const scanner = this.#scanner;
    flags ??= yield* scanner.integer();
    const type = flags & 255;
    const held = this.#hold();
    const value = yield* this.#content(type, flags);
    const hasOwnAttributes = type < codes.ALTREP && !CELLS.has(type) && type !== codes.SYMBOL;
    const attributesFollow = type === codes.ALTREP || type === codes.ENVIRONMENT;
    if (attributesFollow || (hasOwnAttributes && flags & codes.HAS_ATTRIBUTES)) {
      const attributes = yield this.item();
      if (value.kind !== "other") value.attributes = attributes.kind === "pairlist" ? attributes : undefined;
    }
    // Whatever was inside it has been let go.
    if (value.kind === "other") this.#held = held;
    return value;
  }

  #hold(): number {
    if (++this.#held + this.#references.length <= this.#mostObjects) return this.#held;
    const reason = `Its lists hold more than ${this.#mostObjects} objects. Raise maxDecompressedBytes to read it.`;
    throw new ParseError(reason, this.#place);
  }

  #content(type: number, flags: number): Task {
    switch (type) {
      case codes.LOGICAL:
      case codes.INTEGER:
      case codes.DOUBLE:
      case codes.COMPLEX:
      case codes.RAW:
        return this.#numbers(type);
      case codes.CHARACTER:
        return this.#characters();
      case codes.LIST:
        return this.#list();
      default:
        return CELLS.has(type) ? this.#cells(flags) : this.#other(type, flags);
    }
  }

  *#length(bytesEach: number): Task<number> {
    const scanner = this.#scanner;
    let length = yield* scanner.integer();
    if (length === -1) length = (yield* scanner.integer()) * 2 ** 32 + ((yield* scanner.integer()) >>> 0);
    this.#spend(length * bytesEach);
    return length;
  }

  *#numbers(type: number): Task {
    const [scanner, arrays] = [this.#scanner, this.#arrays];
    if (type === codes.RAW)
      return { kind: "raw", values: yield* arrays.read(Uint8Array, yield* this.#length(1), (to) => scanner.raw(to)) };
    if (type === codes.LOGICAL || type === codes.INTEGER) {
      const values = yield* arrays.read(Int32Array, yield* this.#length(4), (to) => scanner.integers(to));
      return { kind: type === codes.LOGICAL ? "logical" : "integer", values };
    }
    const parts = type === codes.COMPLEX ? 2 : 1;
    const length = parts * (yield* this.#length(8 * parts));
    const values = yield* arrays.read(Float64Array, length, (to) => scanner.doubles(to));
    return { kind: parts === 2 ? "complex" : "double", values };
  }

  *#characters(): Task {
    const length = yield* this.#length(8);
    const strings = length > FEW_STRINGS ? new Strings(this.#text, "own") : this.#sharedStrings;
    const values = yield* this.#arrays.read(Int32Array, length, (to) => this.#strings(to, strings));
    return { kind: "character", values, strings };
  }

  *#strings(into: Int32Array, strings: Strings): Task<void> {
    const scanner = this.#scanner;
    for (let i = 0; (i = scanner.readyStrings(into, i, strings)) < into.length; i++) {
      const flags = yield* scanner.integer();
      const bytes = yield* this.#string(flags);
      into[i] = bytes ? strings.add(bytes, 1, bytes.length, flags) : -1;
    }
  }

  /** The bytes of a string after one spare byte, or undefined for NA. */
  *#string(flags: number): Task<Uint8Array | undefined> {
    ensure((flags & 255) === codes.STRING, "something else stands in place of a string");
    const length = yield* this.#scanner.integer();
    if (length === -1) return undefined;
    this.#spend(length);
    return yield* this.#scanner.string(length);
  }

  *#list(): Task {
    const items: RValue[] = [];
    for (let count = yield* this.#length(4); count > 0; count--) items.push(yield this.item());
    return { kind: "list", items };
  }

  /** A chain of cells, each with any attributes, any tag and a value. A last value may stand in place of the chain's end. */
  *#cells(flags: number): Task {
    const type = flags & 255;
    const tags: Pairlist["tags"][number][] = [];
    const items: RValue[] = [];
    for (; CELLS.has(flags & 255); flags = yield* this.#scanner.integer()) {
      if (flags & codes.HAS_ATTRIBUTES) yield this.item();
      const tag = flags & codes.HAS_TAG ? yield this.item() : NULL;
      tags.push(tag.kind === "symbol" ? tag.name : undefined);
      items.push(yield this.item());
    }
    if ((flags & 255) !== codes.NULL) items.push(yield this.item(flags));
    return type === codes.PAIRLIST ? { kind: "pairlist", tags, items } : { kind: "other", what: CELLS.get(type)! };
  }

  *#other(type: number, flags: number): Task {
    const scanner = this.#scanner;
    const other = (what: string): RValue => ({ kind: "other", what });
    switch (type) {
      case codes.NULL:
        return NULL;
      case codes.REFERENCE: {
        const known = this.#references[(flags >>> 8 || (yield* scanner.integer())) - 1];
        ensure(known, "it refers to an object that it lacks");
        return known;
      }
      case codes.SYMBOL: {
        const own = yield* scanner.integer();
        const bytes = (yield* this.#string(own)) ?? new Uint8Array(1);
        const name = this.#text.decode(bytes.subarray(this.#text.mark(bytes, 1, bytes.length, own)));
        return this.#remembered({ kind: "symbol", name });
      }
      case codes.ALTREP:
        return altrepValue(yield this.item(), yield this.item());
      case codes.ENVIRONMENT: {
        const environment = this.#remembered(other("an environment"));
        // Whether it is locked, then its parent, and its variables as a list and as a hash table.
        yield* scanner.integer();
        for (let part = 0; part < 3; part++) yield this.item();
        return environment;
      }
      case codes.NAMESPACE:
      case codes.PACKAGE:
      case codes.PERSISTENT:
        yield* scanner.integer();
        yield* this.#characters();
        return this.#remembered(other("an environment"));
      case codes.POINTER: {
        const pointer = this.#remembered(other("a pointer"));
        for (let part = 0; part < 2; part++) yield this.item();
        return pointer;
      }
      case codes.WEAK_REFERENCE:
        return this.#remembered(other("a weak reference"));
      case codes.SPECIAL:
      case codes.BUILTIN:
        yield* scanner.string(yield* this.#length(1));
        return other("a function");
      case codes.STRING:
        yield* this.#string(flags);
        return other("a bare string");
      case codes.EXPRESSION:
        yield* this.#list();
        return other("an expression");
      case codes.BYTE_CODE:
        // The number of its shared calls.
        yield* scanner.integer();
        return yield skipByteCode(scanner, () => this.item());
      case codes.S4:
        return other("an S4 object");
      default:
        ensure(codes.SINGLETONS.includes(type), `an object is of the unknown type ${type}`);
        return other("an environment");
    }
  }

  #remembered(value: RValue): RValue {
    this.#references.push(value);
    return value;
  }
}
