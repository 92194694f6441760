import type { DataSet } from "./data-set.ts";

const [UNDERSCORE, UPPER_A, UPPER_Z, LOWER_A] = [95, 65, 90, 97];

/** Reads numbers of `width` bytes, `stride` bytes apart, into `into[row, end)`. */
export type NumberDecoder = (
  view: DataView,
  at: number,
  stride: number,
  width: number,
  into: Float64Array,
  row: number,
  end: number,
) => void;

function wholeDoubles(littleEndian: boolean): NumberDecoder {
  return (view, at, stride, _, into, row, end) => {
    for (; row < end; row++, at += stride) {
      const value = view.getFloat64(at, littleEndian);
      into[row] = value === value ? value : NaN;
    }
  };
}

/** A shorter number lacks the least significant bytes. */
function shortDoubles(littleEndian: boolean): NumberDecoder {
  const whole = new DataView(new ArrayBuffer(8));
  return (view, at, stride, width, into, row, end) => {
    const first = littleEndian ? 8 - width : 0;
    for (; row < end; row++, at += stride) {
      for (let i = 0; i < width; i++) whole.setUint8(first + i, view.getUint8(at + i));
      const value = whole.getFloat64(0, littleEndian);
      into[row] = value === value ? value : NaN;
    }
  };
}

/** A sign, a power of 16 in 7 bits, and a fraction of 56. With no fraction, any first byte but a sign means missing. */
function ibmFloats(): NumberDecoder {
  const scales = Float64Array.from({ length: 256 }, (_, byte) => (byte >> 7 ? -1 : 1) * 2 ** (4 * (byte & 127) - 312));
  return (view, at, stride, width, into, row, end) => {
    for (; row < end; row++, at += stride) {
      let [high, low] = [0, 0];
      for (let i = 1; i < 4; i++) high = (high << 8) | (i < width ? view.getUint8(at + i) : 0);
      for (let i = 4; i < 8; i++) low = (low << 8) | (i < width ? view.getUint8(at + i) : 0);
      const first = view.getUint8(at);
      if (high === 0 && low === 0) into[row] = first === 46 || tagOfLetter(first) > 0 ? NaN : 0;
      else into[row] = (high * 2 ** 32 + (low >>> 0)) * scales[first]!;
    }
  };
}

export function numberDecoder(numbers: DataSet["numbers"], width: number): NumberDecoder {
  if (numbers === "ibm") return ibmFloats();
  return (width === 8 ? wholeDoubles : shortDoubles)(numbers === "little");
}

/** The tag of `._` or of `.A` to `.Z`, in lower case as haven and Stata have it. Otherwise 0. */
function tagOfLetter(letter: number): number {
  if (letter === UNDERSCORE) return letter;
  return letter >= UPPER_A && letter <= UPPER_Z ? letter - UPPER_A + LOWER_A : 0;
}

/** The tag that a NaN's third byte holds, once it is inverted: a letter, or its place in `_`, `.`, `A`, `B`, … */
export function tagOfPlace(place: number): number {
  if (place === 0) return UNDERSCORE;
  return tagOfLetter(place >= 2 && place < 28 ? UPPER_A + place - 2 : place);
}

/** The tag of the missing number at `bytes[at]`. */
export function tagAt(bytes: Uint8Array, at: number, width: number, numbers: DataSet["numbers"]): number {
  if (numbers === "ibm") return tagOfLetter(bytes[at]!);
  return width < 3 ? 0 : tagOfPlace(~bytes[at + (numbers === "big" ? 2 : width - 3)]! & 255);
}
