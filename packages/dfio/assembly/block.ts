// The block of rows that the kernels share. A cell is two 32-bit offsets into `text`: its start, complemented if the
// cell is quoted, and its end.

export let text: usize = 0;
let cells: usize = 0;
export let width: i32 = 0;
export let quote: u32 = 0;

/** The missing words, each a 32-bit length and then its bytes, up to a length of zero. */
let words: usize = 0;
/** For each byte, whether a missing word starts with it. */
const firstBytes = memory.data(256);

export function setText(address: usize): void {
  text = address;
}

export function setBlock(address: usize, columns: i32, quoteByte: u32, missingWords: usize): void {
  cells = address;
  width = columns;
  quote = quoteByte;
  words = missingWords;
  for (let word = words; load<u32>(word) !== 0; word += 4 + load<u32>(word))
    store<u8>(firstBytes + load<u8>(word, 4), 1);
}

export function cellAt(row: i32, column: i32): usize {
  return cells + (usize(row * width + column) << 3);
}

function isWord(start: usize, length: u32): bool {
  for (let word = words; load<u32>(word) !== 0; word += 4 + load<u32>(word)) {
    if (load<u32>(word) !== length) continue;
    let same: u32 = 0;
    while (same < length && load<u8>(word + same, 4) === load<u8>(start + same)) same++;
    if (same === length) return true;
  }
  return false;
}

export function isMissing(start: usize, length: u32): bool {
  return length === 0 || (load<u8>(firstBytes + load<u8>(start)) !== 0 && isWord(start, length));
}
