const INT32_MIN = -0x8000_0000;
const INT32_MAX = 0x7fff_ffff;
/** The sign and the exponent of a double have 12 bits. */
const EXPONENTS = 1 << 12;
/** Renumbering the exponents costs more than it saves for fewer values than this. */
const RENUMBER_FROM = 1 << 18;

/** Two 32-bit words that, compared in turn, order doubles with NaN last. Zero equals minus zero. */
export function floatWords(values: Float64Array, descending: boolean): [high: Int32Array, low: Int32Array] {
  const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const high = new Int32Array(values.length);
  const low = new Int32Array(values.length);
  const flip = descending ? -1 : 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value !== value) high[i] = INT32_MAX;
    else {
      // The bits of an IEEE 754 double order as integers once those of a negative number are inverted.
      const upper = value === 0 ? 0 : halves[2 * i + 1]!;
      high[i] = upper ^ ((upper >> 31) & INT32_MAX) ^ flip;
      low[i] = halves[2 * i]! ^ (upper >> 31) ^ INT32_MIN ^ flip;
    }
  }
  if (values.length >= RENUMBER_FROM) renumberExponents(high, low);
  return [high, low];
}

/** Numbers only the exponents in use, and gives the bits saved to the fraction, so that few values tie in `high`. */
function renumberExponents(high: Int32Array, low: Int32Array): void {
  const ranks = new Int32Array(EXPONENTS);
  for (let i = 0; i < high.length; i++) ranks[(high[i]! >> 20) + EXPONENTS / 2] ||= 1;
  let count = 0;
  for (let at = 0; at < EXPONENTS; at++) if (ranks[at]) ranks[at] = count++;
  const bits = 32 - Math.clz32(count - 1);
  for (let i = 0; i < high.length; i++) {
    const word = high[i]!;
    const fraction = (word << 12) | ((low[i]! ^ INT32_MIN) >>> 20);
    high[i] = ((ranks[(word >> 20) + EXPONENTS / 2]! << (32 - bits)) | (fraction >>> bits)) ^ INT32_MIN;
  }
}
