// The layout follows Stata's `help dta`, and `help dta_113` and its like for earlier releases.

/** The sizes in bytes that differ between releases. */
export interface Layout {
  readonly release: number;
  /** Whether the parts lie between tags such as `<data>`. */
  readonly hasTags: boolean;
  /** The name of a variable or of a set of value labels. */
  readonly name: number;
  readonly format: number;
  readonly label: number;
  /** The count of variables, and the position of one. */
  readonly index: number;
  /** Of the 8 bytes by which a cell refers to a long text, those that give the variable. The rest give the row. */
  readonly strlVariable: number;
}

export const RELEASES: readonly number[] = [110, 111, 113, 114, 115, 117, 118, 119];

export function layoutOf(release: number): Layout {
  const isUnicode = release >= 118;
  return {
    release,
    hasTags: release >= 117,
    name: isUnicode ? 129 : 33,
    format: isUnicode ? 57 : release >= 114 ? 49 : 12,
    label: isUnicode ? 321 : 81,
    index: release === 119 ? 4 : 2,
    strlVariable: release === 119 ? 3 : isUnicode ? 2 : 4,
  };
}

export type NumberType = "byte" | "int" | "long" | "float" | "double";

/** A number is the width of a text. */
export type StorageType = NumberType | "strL" | number;

/** Each has its code from release 117 on. From `missing` up, values stand for `.` and then for `.a` to `.z`. */
export const NUMBER_TYPES: Readonly<Record<NumberType, { code: number; bytes: number; missing: number }>> = {
  byte: { code: 65530, bytes: 1, missing: 101 },
  int: { code: 65529, bytes: 2, missing: 32_741 },
  long: { code: 65528, bytes: 4, missing: 2_147_483_621 },
  float: { code: 65527, bytes: 4, missing: 2 ** 127 },
  double: { code: 65526, bytes: 8, missing: 2 ** 1023 },
};

export const STRL_CODE = 32_768;
export const WIDEST_TEXT = 2045;
/** A long text is marked as bytes, or as text with a zero after it. */
export const STRL_BYTES = 129;
export const STRL_TEXT = 130;

/** The character code of a tag, less its position after `.`. */
export const BEFORE_FIRST_TAG = 96;

export function cellBytes(type: StorageType): number {
  return typeof type === "number" ? type : type === "strL" ? 8 : NUMBER_TYPES[type].bytes;
}
