import type { ByteCursor } from "../binary/byte-cursor.ts";
import { ensure } from "../binary/damage.ts";
import { startsWith } from "../source/origin.ts";

export function expectTag(cursor: ByteCursor, tag: string): void {
  ensure(startsWith(cursor.take(tag.length), tag), `${tag} is missing`);
}

/** Passes over the tag if it comes next. */
export function takesTag(cursor: ByteCursor, tag: string): boolean {
  const start = cursor.position;
  if (startsWith(cursor.take(tag.length), tag)) return true;
  cursor.seek(start);
  return false;
}

export function inTag<T>(cursor: ByteCursor, name: string, read: () => T): T {
  expectTag(cursor, `<${name}>`);
  const content = read();
  expectTag(cursor, `</${name}>`);
  return content;
}
