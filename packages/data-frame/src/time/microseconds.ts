// A time is a double of milliseconds since 1970, with its microseconds as the fraction. Equal instants must be equal
// doubles, so the fraction is only ever made here.

/** From April 1691 to September 2248, a double has a value for each microsecond. */
export const MICROSECOND_RANGE: number = 2 ** 43;

/** A whole number of milliseconds and 0 to 999 microseconds as one time. Outside their range they are dropped. */
export function withMicroseconds(milliseconds: number, microseconds: number): number {
  if (microseconds === 0 || !(Math.abs(milliseconds) < MICROSECOND_RANGE)) return milliseconds;
  return (milliseconds * 1000 + microseconds) / 1000;
}

/** The time of the nearest microsecond, for the result of arithmetic. */
export function nearestMicrosecond(time: number): number {
  const milliseconds = Math.floor(time);
  if (milliseconds === time || !(Math.abs(time) < MICROSECOND_RANGE)) return Math.round(time);
  const microseconds = Math.round((time - milliseconds) * 1000);
  return microseconds === 1000 ? milliseconds + 1 : withMicroseconds(milliseconds, microseconds);
}

/** The microseconds, 0 to 999, by which a time follows `Math.floor(time)`. */
export function microsecondsOf(time: number): number {
  return Math.min(Math.round((time - Math.floor(time)) * 1000), 999);
}

/** The milliseconds from one time to another, without the rounding error of either's fraction. */
export function millisecondsBetween(from: number, to: number): number {
  return Math.floor(to) - Math.floor(from) + (microsecondsOf(to) - microsecondsOf(from)) / 1000;
}

/** The time of a count of microseconds since 1970. */
export function timeFromMicroseconds(count: bigint): number {
  const microseconds = ((count % 1000n) + 1000n) % 1000n;
  return withMicroseconds(Number((count - microseconds) / 1000n), Number(microseconds));
}

/** A time as a count of microseconds since 1970. */
export function timeToMicroseconds(time: number): bigint {
  return BigInt(Math.floor(time)) * 1000n + BigInt(microsecondsOf(time));
}

const EXACT_TIME: unique symbol = /* @__PURE__ */ Symbol.for("ogive.exactTime");

/** A time as users get it. A `Date` stops at milliseconds, so it carries any finer time unseen, for `timeOfDate`. */
export function dateOfTime(time: number): Date {
  const date = new Date(Math.floor(time));
  return time % 1 ? Object.defineProperty(date, EXACT_TIME, { value: time }) : date;
}

/** The time of a `Date`, with the microseconds that `dateOfTime` gave it unless it has been changed since. */
export function timeOfDate(date: Date): number {
  const exact = (date as { [EXACT_TIME]?: number })[EXACT_TIME];
  return exact !== undefined && Math.floor(exact) === date.getTime() ? exact : date.getTime();
}
