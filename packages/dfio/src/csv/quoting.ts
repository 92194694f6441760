// When text needs quotes. The writer follows these rules, and the reader tells from them whether a
// file's quotes say anything.

import { DEFAULT_MISSING } from "@ogive/data-frame/internal";
import { kindOf, isTyped } from "../shape/kinds.ts";
import { COMMENT, FENCE, NOTE, RULE, TOTAL } from "../shape/markers.ts";

// eslint-disable-next-line no-control-regex
const SPECIAL = /^$|^[\s']|\s$|[\0-\x1f",;|]/;

/** Whether text would be misread without quotes. With `alone`, it is the only field of its line. */
export function cellNeedsQuotes(text: string, alone: boolean): boolean {
  if (SPECIAL.test(text) || DEFAULT_MISSING.includes(text) || (alone && text.includes(" "))) return true;
  return [COMMENT, FENCE, RULE, NOTE, TOTAL].some((marker) => marker.test(text));
}

/** A name also needs quotes if it looks like data, or like the first bytes of another kind of file. */
export function nameNeedsQuotes(name: string, alone: boolean): boolean {
  return cellNeedsQuotes(name, alone) || /^(?:sep=|[<[{%]|BZh)/i.test(name) || isTyped(kindOf(name));
}
