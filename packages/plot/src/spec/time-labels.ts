import { formatIsoTime } from "@ogive/data-frame/internal";

/** What can go from the end of every time of a set: midnight, or else zeros after the minutes or the seconds. */
const SPARE_ENDS = [/T00:00:00\.0+Z$/, /:00\.0+Z$/, /\.0+Z$/, /Z$/];

/** Times in UTC, written only as finely as the finest of them needs. */
export function timeLabels(times: readonly number[]): string[] {
  const texts = times.map((time) => formatIsoTime(time));
  const spare = SPARE_ENDS.find((end) => texts.every((text) => end.test(text)));
  return texts.map((text) => text.replace(spare ?? "", "").replace("T", " "));
}
