// Numbers the distinct texts of one column, in a hash table with linear probing.
//
//   table:  the address of its slots, their number less one, the number of texts
//   slot:   a hash, and the address of an entry or 0
//   entry:  a code, a length, and the bytes

/* eslint-disable no-loss-of-precision -- These literals are 64-bit integers. */
import { cellAt, isMissing, quote, text, width } from "./block";
import { allocate } from "./heap";

const FIRST_SLOTS: u32 = 16;
const PAGE: usize = 1 << 16;
/** Above this many slots, a table no longer fits the processor's nearer caches. */
const CACHED_SLOTS: u32 = 1 << 15;
/** A table this small is kept emptier, since a collision costs more than the room. */
const SPARSE_SLOTS: u32 = 1 << 11;
const ODD: u64 = 0x9e3779b97f4a7c15;

let seed: u64 = 0;
/** Where new entries go: a fresh page, or the slots that a table has outgrown. */
let spare: usize = 0;
let spareEnd: usize = 0;
/** Where the bounds of the next new text are noted. */
let fresh: usize = 0;
/** The empty slot at which the last search ended. */
let vacancy: usize = 0;
/** Receives loads whose only purpose is to fetch memory early. */
export let fetched: u32 = 0;

/** Forgets the spare room, and sets the seed that keeps a file from being built to collide. */
export function resetTexts(hashSeed: u32): void {
  seed = (u64(hashSeed) + 1) * ODD;
  spare = spareEnd = 0;
}

function newSlots(count: u32): usize {
  if (count >= 1 << 28) unreachable();
  const slots = allocate(usize(count) << 3);
  memory.fill(slots, 0, usize(count) << 3);
  return slots;
}

export function newTable(): usize {
  const table = allocate(12);
  store<u32>(table, newSlots(FIRST_SLOTS));
  store<u32>(table, FIRST_SLOTS - 1, 4);
  store<u32>(table, 0, 8);
  return table;
}

function grow(table: usize): void {
  const old = usize(load<u32>(table));
  const oldEnd = old + ((usize(load<u32>(table, 4)) + 1) << 3);
  const mask = load<u32>(table, 4) * 2 + 1;
  const slots = newSlots(mask + 1);
  for (let slot = old; slot < oldEnd; slot += 8) {
    if (load<u32>(slot, 4) === 0) continue;
    let index = load<u32>(slot) & mask;
    while (load<u32>(slots + (index << 3), 4) !== 0) index = (index + 1) & mask;
    store<u64>(slots + (index << 3), load<u64>(slot));
  }
  store<u32>(table, slots);
  store<u32>(table, mask, 4);
  if (oldEnd - old > spareEnd - spare) {
    spare = old;
    spareEnd = oldEnd;
  }
}

/** The last one to eight bytes of a text, or none, in the high end of a word. */
function lastWord(at: usize, length: u32): u64 {
  return select<u64>(load<u64>(at) << u64(64 - 8 * length), 0, length !== 0);
}

function mix(hash: u64, word: u64): u64 {
  hash = (hash ^ word ^ (word >> 29)) * ODD;
  return hash ^ (hash >> 32);
}

function hashOf(at: usize, length: u32): u32 {
  let hash = seed + length;
  for (; length > 8; at += 8, length -= 8) hash = inline.always(mix(hash, load<u64>(at)));
  return u32((inline.always(mix(hash, inline.always(lastWord(at, length)))) * ODD) >> 32);
}

function areEqual(a: usize, b: usize, length: u32): bool {
  for (; length > 16; a += 16, b += 16, length -= 16)
    if (v128.any_true(v128.xor(v128.load(a), v128.load(b)))) return false;
  return u32(ctz(~i8x16.bitmask(i8x16.eq(v128.load(a), v128.load(b))))) >= length;
}

/** Makes each doubled quote single, in place, and gives the new end. */
function undouble(at: usize, end: usize): usize {
  const quotes = i8x16.splat(i8(quote));
  for (; at < end; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), quotes));
    if (found === 0) continue;
    at += ctz(found);
    break;
  }
  if (at >= end) return end;
  let out = at;
  for (; at < end; at++) {
    const byte = u32(load<u8>(at));
    store<u8>(out++, byte);
    if (byte === quote && at + 1 < end && load<u8>(at, 1) === quote) at++;
  }
  return out;
}

function addEntry(table: usize, slot: usize, hash: u32, start: usize, length: u32): i32 {
  const size: usize = (usize(length) + 11) & ~3;
  if (size + 16 > spareEnd - spare) {
    const room = max(size + 16, PAGE);
    spare = allocate(room);
    spareEnd = spare + room;
  }
  const code = load<u32>(table, 8);
  store<u32>(spare, code);
  store<u32>(spare, length, 4);
  for (let done: usize = 0; done < length; done += 16) v128.store(spare + done, v128.load(start + done), 8);
  store<u32>(slot, hash);
  store<u32>(slot, spare, 4);
  store<u32>(fresh, spare + 8);
  store<u32>(fresh, spare + 8 + length, 4);
  fresh += 8;
  spare += size;
  store<u32>(table, code + 1, 8);
  const mask = load<u32>(table, 4);
  if (code * (mask < SPARSE_SLOTS ? 8 : 2) >= mask) grow(table);
  return code;
}

/** Leaves each cell's hash in `codes`, and its bounds unquoted; a missing cell gets the start -1. */
function hashCells(column: i32, rows: i32, codes: usize): void {
  const base = text;
  const stride = usize(width) << 3;
  for (let row = 0, cell = cellAt(0, column); row < rows; row++, cell += stride) {
    let offset = load<i32>(cell);
    let end = base + load<i32>(cell, 4);
    if (offset < 0) {
      offset = ~offset;
      end = undouble(base + offset, end);
      store<i32>(cell, offset);
      store<i32>(cell, end - base, 4);
    } else if (inline.always(isMissing(base + offset, u32(end - base - offset)))) store<i32>(cell, -1);
    store<u32>(codes + (usize(row) << 2), inline.always(hashOf(base + offset, u32(end - base - offset))));
  }
}

/** Touches the slots that the hashes lead to. Loads in a row overlap, where a probe would wait for each. */
function fetchSlots(table: usize, rows: i32, hashes: usize): void {
  const slots = usize(load<u32>(table));
  const mask = load<u32>(table, 4);
  let sum: u32 = 0;
  for (let row = 0; row < rows; row++)
    sum += load<u32>(slots + ((load<u32>(hashes + (usize(row) << 2)) & mask) << 3), 4);
  fetched = sum;
}

/** Turns hashes into codes, from `row` up to the first text that the table lacks. Gives the row at which it stopped. */
function findKnown(table: usize, column: i32, row: i32, rows: i32, codes: usize): i32 {
  const base = text;
  const stride = usize(width) << 3;
  const slots = usize(load<u32>(table));
  const mask = load<u32>(table, 4);
  for (let cell = cellAt(row, column); row < rows; row++, cell += stride) {
    const offset = load<i32>(cell);
    let code = -1;
    if (offset >= 0) {
      const length = u32(load<i32>(cell, 4) - offset);
      const hash = load<u32>(codes + (usize(row) << 2));
      for (let index = hash; ; index++) {
        const slot = slots + ((index & mask) << 3);
        const entry = usize(load<u32>(slot, 4));
        if (entry === 0) {
          vacancy = slot;
          return row;
        }
        if (load<u32>(slot) !== hash || load<u32>(entry, 4) !== length) continue;
        code = load<i32>(entry);
        if (inline.always(areEqual(entry + 8, base + offset, length))) break;
      }
    }
    store<i32>(codes + (usize(row) << 2), code);
  }
  return row;
}

/**
 * Writes the code of each of the column's cells to `codes`, -1 where missing, and the start and end of each new text to
 * `bounds`. Gives the number of new texts. The cells are spent afterwards.
 */
export function internTexts(table: usize, column: i32, rows: i32, codes: usize, bounds: usize): i32 {
  fresh = bounds;
  hashCells(column, rows, codes);
  if (load<u32>(table, 4) > CACHED_SLOTS) fetchSlots(table, rows, codes);
  for (let row = 0; (row = findKnown(table, column, row, rows, codes)) < rows; row++) {
    const cell = cellAt(row, column);
    const code = codes + (usize(row) << 2);
    const length = u32(load<i32>(cell, 4) - load<i32>(cell));
    store<i32>(code, addEntry(table, vacancy, load<u32>(code), text + load<i32>(cell), length));
  }
  return i32((fresh - bounds) >> 3);
}
