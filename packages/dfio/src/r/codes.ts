// The numbers of R's serialisation ("R Internals", sections 1.1 and 1.8). Each item begins with a word of flags, whose
// low byte is its type.

export const SYMBOL = 1;
export const PAIRLIST = 2;
export const CLOSURE = 3;
export const ENVIRONMENT = 4;
export const PROMISE = 5;
export const CALL = 6;
export const SPECIAL = 7;
export const BUILTIN = 8;
export const STRING = 9;
export const LOGICAL = 10;
export const INTEGER = 13;
export const DOUBLE = 14;
export const COMPLEX = 15;
export const CHARACTER = 16;
export const DOTS = 17;
export const LIST = 19;
export const EXPRESSION = 20;
export const BYTE_CODE = 21;
export const POINTER = 22;
export const WEAK_REFERENCE = 23;
export const RAW = 24;
export const S4 = 25;

export const ALTREP = 238;
export const PAIRLIST_WITH_ATTRIBUTES = 239;
export const CALL_WITH_ATTRIBUTES = 240;
export const SHARED_CALL_USE = 243;
export const SHARED_CALL = 244;
export const PERSISTENT = 247;
export const PACKAGE = 248;
export const NAMESPACE = 249;
export const NULL = 254;
export const REFERENCE = 255;
/** The base, empty and global environments, the base namespace, and the marks of a missing and an unbound value. */
export const SINGLETONS: readonly number[] = [241, 242, 250, 251, 252, 253];

export const HAS_CLASS: number = 1 << 8;
export const HAS_ATTRIBUTES: number = 1 << 9;
export const HAS_TAG: number = 1 << 10;
export const IS_LATIN1: number = 1 << 14;
export const IS_UTF8: number = 1 << 15;
export const IS_ASCII: number = 1 << 18;

export const NA_INTEGER: number = -(2 ** 31);
/** A missing double is the NaN with these two words. */
export const NA_HIGH = 0x7ff00000;
export const NA_LOW = 1954;
