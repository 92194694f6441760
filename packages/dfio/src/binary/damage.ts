import { DEFAULT_LIMITS, type SourceOptions } from "../reading/read-options.ts";
import { ParseError, type Place } from "../parse-error.ts";

/** Throws unless the file is as it must be. The error gets its context from {@link damageError}. */
export function ensure(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** Turns whatever a decoder, ours or a library's, has tripped over into a `ParseError`. */
export function damageError(format: string, place: Place, cause: unknown): ParseError {
  if (cause instanceof ParseError) return cause;
  const fault = (cause instanceof Error ? cause.message : String(cause)).slice(0, 200).replace(/\p{Cc}|\.$/gu, "");
  return new ParseError(`The ${format} file is damaged or cut short (${fault}).`, { ...place, cause });
}

/** Runs a synchronous decoder, whose faults become a {@link damageError}. */
export function reportingDamage<T>(format: string, place: Place, decode: () => T): T {
  try {
    return decode();
  } catch (cause) {
    throw damageError(format, place, cause);
  }
}

/** Counts bytes that are about to be unpacked, and throws when they pass the limit. */
export type Spend = (bytes: number) => void;

export function unpackingBudget(options: SourceOptions, place: Place): Spend {
  const { maxDecompressedBytes = DEFAULT_LIMITS.maxDecompressedBytes } = options;
  let spent = 0;
  return (bytes) => {
    ensure(bytes >= 0, "a length is negative");
    if ((spent += bytes) <= maxDecompressedBytes) return;
    const reason = `It decompresses to more than ${maxDecompressedBytes} bytes. Raise maxDecompressedBytes to read it.`;
    throw new ParseError(reason, place);
  };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** `bytes[start, start + length)`, which must exist. */
export function partOf(bytes: Uint8Array, start: number, length: number): Uint8Array {
  ensure(start >= 0 && length >= 0 && start + length <= bytes.length, "a part lies outside its container");
  return bytes.subarray(start, start + length);
}
