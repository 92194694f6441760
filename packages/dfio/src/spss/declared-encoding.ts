import { viewOf } from "../binary/damage.ts";
import { labelOfCodePage, labelOfName } from "../encoding/code-pages.ts";
import { decodeUtf8 } from "../encoding/utf8.ts";
import { EXTENSION } from "./formats.ts";
import type { Records } from "./read-records.ts";

/** The encoding that the file names, which counts for more than the code page that it also gives. */
export function declaredEncoding({ extensions, littleEndian }: Records): string | undefined {
  const [named] = extensions.get(EXTENSION.encoding) ?? [];
  const name = named && decodeUtf8(named).replaceAll("\0", "").trim();
  if (name) return labelOfName(name);
  const [integers] = extensions.get(EXTENSION.integers) ?? [];
  const page = integers?.length === 32 ? viewOf(integers).getInt32(28, littleEndian) : 0;
  // Old versions write 2 or 3, for ASCII, whatever the encoding is.
  return page <= 3 || page === 20127 ? undefined : labelOfCodePage(page);
}
