import type { ColumnType } from "../column/column-type.ts";
import { numbersOf } from "../column/read.ts";
import { floatVector, wholeVector, type Vector } from "../column/vector.ts";
import type { NodeOf } from "../expression/node.ts";
import { MAX_TIME, MS_PER_DAY } from "../time/calendar.ts";
import { millisecondsBetween, timeOfDate } from "../time/microseconds.ts";
import { formatTime } from "../time/time-pattern.ts";
import { shiftTime, timePart, truncateTime } from "../time/time-units.ts";
import { zoneNamed, type Zone } from "../time/time-zone.ts";
import { mapDistinct } from "./map-distinct.ts";

export type TimeNode = NodeOf<"timePart" | "truncate" | "plus" | "format" | "daysSince">;

/** A date is the same day everywhere, so only a datetime is seen from a zone. */
function zoneOf(vector: Vector, timeZone: string | undefined): Zone {
  return zoneNamed(vector.type === "datetime" ? timeZone : undefined);
}

function mapTimes(vector: Vector, other: Vector, fn: (time: number, other: number) => number): Float64Array {
  const times = numbersOf(vector);
  const others = numbersOf(other);
  const result = new Float64Array(times.length);
  for (let row = 0; row < times.length; row++) {
    result[row] = Number.isNaN(times[row]) || Number.isNaN(others[row]) ? NaN : fn(times[row]!, others[row]!);
  }
  return result;
}

function timeVector(times: Float64Array, type: ColumnType, method: string): Vector {
  if (times.some((time) => Math.abs(time) > MAX_TIME))
    throw new RangeError(`${method} gives a time that a Date cannot hold.`);
  return floatVector(times, type);
}

/** The operands are equally long. */
export function evaluateTime(node: TimeNode, [x, y = x]: [Vector, Vector?], type: ColumnType): Vector {
  const zone = zoneOf(x, node.timeZone);
  switch (node.op) {
    case "timePart":
      return wholeVector(mapTimes(x, x, (time) => timePart(Math.floor(time) + zone(time), node.part)));
    case "format":
      return mapDistinct([x], "string", (date: Date) => formatTime(timeOfDate(date), node.format, zone));
    case "truncate":
      return timeVector(
        mapTimes(x, x, (time) => truncateTime(time, node.unit, zone)),
        type,
        node.op,
      );
    case "plus":
      return timeVector(
        mapTimes(x, y, (time, amount) => shiftTime(time, amount, node.unit, zone)),
        type,
        node.op,
      );
    case "daysSince": {
      const originZone = zoneOf(y, node.timeZone);
      const days = mapTimes(
        x,
        y,
        (time, origin) => (millisecondsBetween(origin, time) + (zone(time) - originZone(origin))) / MS_PER_DAY,
      );
      return type === "integer" ? wholeVector(days) : floatVector(days);
    }
  }
}
