import { cachedLines } from "./cached-file.ts";
import { uniforms } from "./uniforms.ts";

const GROUPS = 100;

/**
 * The path of a CSV file shaped like db-benchmark's group-by data, about 50 bytes a row: text keys id1 to id3,
 * integer keys id4 to id6, integers v1 and v2, and a float v3. id3 and id6 have a value for every 100 rows.
 */
export function groupTableCsv(rows: number): string {
  const uniform = uniforms(108);
  const upTo = (most: number): number => 1 + Math.floor(uniform() * most);
  const key = (most: number, digits: number): string => `id${String(upTo(most)).padStart(digits, "0")}`;
  const many = Math.ceil(rows / GROUPS);
  return cachedLines(`group-${rows}.csv`, "id1,id2,id3,id4,id5,id6,v1,v2,v3", rows, () =>
    [
      key(GROUPS, 3),
      key(GROUPS, 3),
      key(many, 10),
      upTo(GROUPS),
      upTo(GROUPS),
      upTo(many),
      upTo(5),
      upTo(15),
      (100 * uniform()).toFixed(6),
    ].join(),
  );
}
