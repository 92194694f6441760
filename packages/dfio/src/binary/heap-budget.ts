import { ParseError, type Place } from "../parse-error.ts";
import { DEFAULT_LIMITS, type SourceOptions } from "../reading/read-options.ts";

/** A few bytes of a file can make an object on the heap. `most` are held by default, and more under a higher limit. */
export function mostOnHeap(most: number, { maxDecompressedBytes = 0 }: SourceOptions): number {
  return Math.floor(most * Math.max(maxDecompressedBytes / DEFAULT_LIMITS.maxDecompressedBytes, 1));
}

/** Counts variables, value labels and the like before they are put on the heap, and throws when they are too many. */
export type Hold = (count: number) => void;

export function heapBudget(options: SourceOptions, place: Place): Hold {
  const most = mostOnHeap(2 ** 19, options);
  let held = 0;
  return (count) => {
    if ((held += count) <= most) return;
    const reason = `It has more than ${most} value labels and other records. Raise maxDecompressedBytes to read it.`;
    throw new ParseError(reason, place);
  };
}
