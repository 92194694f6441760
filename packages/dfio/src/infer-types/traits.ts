// What the cells of a column have shown, as bits. The WebAssembly kernels import this file too.

/** A number with neither a decimal mark nor an exponent. */
export const WHOLE = 1;
/** A number with a decimal mark or an exponent, or an infinity. */
export const FRACTIONAL = 2;
/** A number that only one choice of decimal mark explains: `1.5`, `1,234,567`. */
export const SETTLED = 4;
/** A number that both choices explain: `1.234`, `1,234`. */
export const AMBIGUOUS = 8;
/** An ambiguous number that ends in zero. */
export const ENDS_IN_ZERO = 16;
/** An ambiguous number whose mark is a comma. */
export const WITH_COMMA = 32;
/** A number with a decimal comma that can't be a list of whole numbers: `0,25`, `-1,5`, `1.234,5`. */
export const NO_LIST = 64;

/** A date, with or without a time of day. */
export const DATE = 128;
/** A time of day. */
export const CLOCK = 256;
/** A time of day that is finer than a time can hold. */
export const TOO_FINE = 512;
/** A time of day with an offset from UTC. */
export const OFFSET = 1024;
/** A time of day with an offset, even of zero, or a word for UTC. */
export const ZONED = 2048;
