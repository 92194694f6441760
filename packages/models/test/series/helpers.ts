import { dataFrame } from "@ogive/data-frame";
import { timeSeries } from "../../src/index.ts";
import { seriesNamed } from "../fixture.ts";

/** A series of setup.R, or `odd`, which has an odd length and ends inside a year. */
export function valuesNamed(name: string): number[] {
  return (name === "odd" ? seriesNamed("air").slice(0, 131) : seriesNamed(name)) as number[];
}

/** What the fixtures keep of a long result. */
export function ends(values: Iterable<unknown>): unknown[] {
  const all = [...values];
  return [...all.slice(0, 8), ...all.slice(-8)];
}

export const range = <T>(length: number, item: (i: number) => T): T[] => Array.from({ length }, (_, i) => item(i));

export const utc = (...parts: [number, number, number, ...number[]]): Date => new Date(Date.UTC(...parts));

/** The values as months from January 1973. */
export function monthly(values: readonly (number | null)[]) {
  return timeSeries(dataFrame({ month: values.map((_, i) => utc(1973, i, 1)), values }), {
    time: "month",
    value: "values",
  });
}
