// What the columns of a time to an event may hold. Curves, tests and regression models all keep these rules.

/**
 * Events as 1 and censored times as 0, with NaN for missing. They are coded so, or as 2 and 1 if `hasTwos`, which must
 * be judged from the whole column: a group with no deaths holds only ones.
 */
export function eventIndicators(codes: Float64Array, name: string, hasTwos: boolean = codes.includes(2)): Float64Array {
  const censored = Number(hasTwos);
  const bad = codes.find((code) => code !== censored && code !== censored + 1 && code === code);
  if (bad === undefined) return hasTwos ? codes.map((code) => code - 1) : codes;
  const found = bad === 0 ? "both 0 and 2" : bad;
  throw new RangeError(
    `${name} must be true or false, 1 or 0, or 2 for an event and 1 for none, but has ${found}. ` +
      "If it tells kinds of event apart, compare it with the one that counts, or use cumulativeIncidence or fineGray.",
  );
}

/** Throws unless each stop is after its start. `rows` says where they stand in the frame. */
export function checkFollowUp(start: Float64Array, stop: Float64Array, rows: Int32Array | undefined): void {
  const at = stop.findIndex((time, i) => time <= start[i]!);
  if (at < 0) return;
  const row = `row ${rows?.[at] ?? at} starts at ${start[at]} and stops at ${stop[at]}`;
  throw new RangeError(`Each stop must be after its start, by more than rounding error, but ${row}.`);
}
