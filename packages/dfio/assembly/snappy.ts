// Unpacks a block of Snappy ("Snappy compressed format description"). Copies go a vector at a time, so both the packed
// bytes and the room for the result must have spare bytes after them.

/** Where the packed bytes go, past the static data. */
export const INPUT: usize = 1 << 12;
export const SPARE_BYTES: usize = 64;

/** For each period below 16, the lanes that repeat the first so many bytes. */
const PATTERNS = memory.data(256, 16);
for (let lane = 16; lane < 256; lane++) store<u8>(PATTERNS + lane, (lane & 15) % (lane >> 4));

function copyVectors(to: usize, from: usize, length: usize): void {
  v128.store(to, v128.load(from));
  for (let done: usize = 16; done < length; done += 16) v128.store(to + done, v128.load(from + done));
}

/** A copy that overlaps its source repeats it. */
function repeat(to: usize, period: usize, length: usize): void {
  const pattern = i8x16.swizzle(v128.load(to - period), v128.load(PATTERNS + (period << 4)));
  v128.store(to, pattern);
  if (length <= 16) return;
  const step: usize = 16 - (16 % period);
  for (let done = step; done < length; done += step) v128.store(to + done, pattern);
}

/** Whether the `packed` bytes at `INPUT` are sound, and gave just the `size` bytes at `output`. */
export function unpackSnappy(packed: usize, output: usize, size: usize): bool {
  const end = INPUT + packed;
  const stop = output + size;
  let from = INPUT;
  let to = output;
  while (from < end && load<u8>(from) >= 128) from++;
  for (from++; from < end;) {
    const tag = usize(load<u8>(from));
    const word = usize(load<u32>(++from));
    const kind = tag & 3;
    let length = (tag >> 2) + 1;
    if (kind === 0) {
      if (length > 60) {
        from += length - 60;
        length = min(word & (u32.MAX_VALUE >> (8 * (64 - u32(length)))), size) + 1;
      }
      if (length > stop - to || from + length > end) return false;
      if (length > 256) memory.copy(to, from, length);
      else inline.always(copyVectors(to, from, length));
      from += length;
    } else {
      const offset = select<usize>(
        ((tag >> 5) << 8) | (word & 0xff),
        select<usize>(word & 0xffff, word, kind === 2),
        kind === 1,
      );
      length = select<usize>(((tag >> 2) & 7) + 4, length, kind === 1);
      from += kind + usize(kind === 3);
      if (offset - 1 >= to - output || length > stop - to) return false;
      if (offset < 16) inline.always(repeat(to, offset, length));
      else inline.always(copyVectors(to, to - offset, length));
    }
    to += length;
  }
  return from === end && to === stop;
}
