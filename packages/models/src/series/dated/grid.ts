import { formatCount } from "@ogive/display/internal";
import { commonest, gapsBetween, modulo, type Ruler } from "./ruler.ts";

/** Evenly spaced times, numbered from 0 at the first of a series. */
export interface Grid {
  readonly spacing: string;
  readonly period: number;
  /** How many places there are from the first time to the last. */
  readonly length: number;
  at(index: number): number;
  /** NaN for a time between places. */
  indexOf(time: number): number;
}

/** The words for an error. */
export interface Subject {
  /** Such as `The times in "day"`. */
  readonly name: string;
  /** The time at a position in the sorted list, with its row. */
  show(position: number): string;
  /** A likely cure for uneven times, if there is one. */
  hint(): string | undefined;
}

interface Reading extends Grid {
  /** The positions of the times that lie between places, or share one. */
  readonly strays: number[];
  readonly isSparse: boolean;
}

const MOST_EMPTY_PLACES = 10_000_000;
const SHOWN = 5;

/** The grid that holds all the sorted, distinct `times` with the fewest gaps. Unless `isAsked`, they must mostly fill it. */
export function findGrid(times: Float64Array, rulers: readonly Ruler[], isAsked: boolean, subject: Subject): Grid {
  const readings: Reading[] = [];
  for (const ruler of rulers) {
    const reading = read(times, ruler);
    if (reading?.strays.length === 0 && reading.length === times.length) return reading;
    if (reading) readings.push(reading);
  }
  const isFilled = ({ isSparse, length }: Reading) =>
    isAsked ? length - times.length <= MOST_EMPTY_PLACES : !isSparse;
  const [best] = readings
    .filter((each) => isFilled(each) && each.strays.length === 0)
    .sort((a, b) => a.length - b.length);
  if (best) return best;

  const flaws = (each: Reading) => (isFilled(each) ? each.strays.length : times.length / 2 + each.strays.length);
  const [nearest] = readings.sort((a, b) => flaws(a) - flaws(b));
  const cure = subject.hint() ?? "Correct them, or group the rows by a rounded time first.";
  if (nearest?.strays.length === 0) {
    const gaps = gapsBetween(times);
    const longest = gaps.indexOf(gaps.reduce((a, b) => Math.max(a, b)));
    throw new RangeError(
      `${subject.name} are not evenly spaced. At steps of ${nearest.spacing}, ` +
        `${formatCount(nearest.length - times.length)} of ${formatCount(nearest.length)} values would be missing, ` +
        `with the longest gap from ${subject.show(longest)} to ${subject.show(longest + 1)}. ` +
        (isAsked
          ? "Correct the times, or give a longer step."
          : "If that is right, give the step as the option every."),
    );
  }
  const strays = nearest?.strays ?? [...times.keys()];
  const steps = nearest ? ` These are off the steps of ${nearest.spacing}:` : " They are";
  throw new RangeError(`${subject.name} are not evenly spaced.${steps} ${firstFew(strays, subject.show)}. ${cure}`);
}

export function firstFew<T>(items: readonly T[], show: (item: T) => string): string {
  const more = items.length > SHOWN ? ` and ${formatCount(items.length - SHOWN)} more` : "";
  return (
    items
      .slice(0, SHOWN)
      .map((item) => show(item))
      .join(", ") + more
  );
}

function read(times: Float64Array, ruler: Ruler): Reading | undefined {
  const counts = times.map((time) => ruler.count(time));
  const marked = counts.filter((count) => count === count);
  const step = ruler.step ?? commonest(gapsBetween(marked).filter((gap) => gap > 0));
  if (marked.length === 0 || Number.isNaN(step)) return undefined;
  const phase = commonest(marked.map((count) => modulo(count, step)));
  const isOn = (count: number) => modulo(count, step) === phase;
  const first = marked.find(isOn)!;
  const length = (marked.findLast(isOn)! - first) / step + 1;
  return {
    ...ruler.describe(step),
    length,
    strays: [...counts.keys()].filter((i) => !isOn(counts[i]!) || counts[i]! <= counts[i - 1]!),
    isSparse: times.length < (ruler.leastFilled ?? 1 / 2) * length,
    at: (index) => ruler.time(first + index * step),
    indexOf(time) {
      const count = ruler.count(time);
      return isOn(count) ? (count - first) / step : NaN;
    },
  };
}
