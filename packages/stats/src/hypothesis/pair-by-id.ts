import type { DataFrame } from "@ogive/data-frame";
import { lengthOf, vectorOf } from "@ogive/data-frame/internal";
import { indexRange, quoted } from "@ogive/numeric/internal";
import { categorize, levelLabels, splitBy } from "../input/categories.ts";

const MOST_EMPTY_PLACES = 2e7;

/**
 * Each group's values with a place for every subject, which is NaN where the subject lacks that side. A row with no id
 * is a subject of its own, and so is never paired.
 */
export function pairById(frame: DataFrame, values: Float64Array, by: string, id: string): Float64Array[] {
  const { ids, levels } = categorize(vectorOf(frame.col(id)));
  const places = new Int32Array(lengthOf(levels)).fill(-1);
  let subjects = 0;
  const placeOfRow = ids.map((code) => {
    if (code < 0) return subjects++;
    return places[code]! < 0 ? (places[code] = subjects++) : places[code]!;
  });
  const { parts, labels } = splitBy(Float64Array.from(indexRange(0, frame.nrow)), frame.col(by));
  if (parts.length * subjects > 2 * frame.nrow + MOST_EMPTY_PLACES) {
    throw new RangeError(
      `${quoted(id)} has ${subjects} subjects and ${quoted(by)} has ${parts.length} groups, so nearly all their ` +
        "combinations have no row. Each subject should have one in each group.",
    );
  }
  return parts.map((rows, group) => {
    const side = new Float64Array(subjects).fill(NaN);
    const seen = new Uint8Array(subjects);
    for (const row of rows) {
      const place = placeOfRow[row]!;
      if (seen[place]!++) {
        const subject = `${quoted(id)} = ${quoted(levelLabels(levels)[ids[row]!]!)}`;
        throw new RangeError(
          `${subject} is repeated where ${quoted(by)} is ${quoted(labels[group]!)}, so it cannot be paired. ` +
            "Summarize each subject's rows first, or name an id that tells them apart.",
        );
      }
      side[place] = values[row]!;
    }
    return side;
  });
}
