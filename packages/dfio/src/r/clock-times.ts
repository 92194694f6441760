import {
  daysFromCivil,
  instantOf,
  MS_PER_DAY,
  nearestMicrosecond,
  zoneNamed,
  type Vector,
  type Zone,
} from "@ogive/data-frame/internal";
import { ensure, type Spend } from "../binary/damage.ts";
import { timeVector, type Doubt } from "../binary/numbers.ts";
import { doublesOf, textsOf } from "./plain-vector.ts";
import { attribute, vectorLength, type RList, type RValue } from "./values.ts";

/** The number of times in a POSIXlt, whose shorter fields are recycled. */
export function clockTimeCount({ items }: RList): number {
  return items.slice(0, 6).reduce((most, field) => Math.max(most, vectorLength(field) ?? 0), 0);
}

function knownZone(name: string | null | undefined): Zone | undefined {
  try {
    return name ? zoneNamed(name) : undefined;
  } catch {
    return undefined;
  }
}

/** Of a time that the clocks show twice, `isDst` 0 is the second. */
function instantIn(zone: Zone, local: number, isDst: number): number {
  const later = local - zone(local + MS_PER_DAY);
  return isDst === 0 && local - zone(later) === later ? later : instantOf(local, zone);
}

/** The instants of a POSIXlt, which holds what the clocks of its zone showed. `timeZone` serves where it tells of none. */
export function clockTimes(value: RList, timeZone: string | undefined, spend: Spend, doubt: Doubt): Vector {
  ensure(value.items.length >= 9, "a POSIXlt lacks fields");
  const recycled = (field: RValue | undefined) => {
    const values = doublesOf(field, spend);
    return (row: number) => values[row % values.length] ?? NaN;
  };
  const [second, minute, hour, day, month, year, , , isDst, , offset] = Array.from({ length: 11 }, (_, i) =>
    recycled(value.items[i]),
  );
  const zone = knownZone(textsOf(attribute(value, "tzone"), spend)[0]);
  const assumed = knownZone(timeZone);
  const abbreviations = zone ? [] : textsOf(value.items[9], spend);
  spend(8 * clockTimeCount(value));
  const times = new Float64Array(clockTimeCount(value)).map((_, row) => {
    const months = 12 * (1900 + year!(row)) + month!(row);
    const days = daysFromCivil(Math.floor(months / 12), months - 12 * Math.floor(months / 12) + 1, 1) + day!(row) - 1;
    const minutes = 1440 * days + 60 * hour!(row) + minute!(row);
    const local = nearestMicrosecond(60_000 * minutes + 1000 * second!(row));
    if (!Number.isFinite(local + months)) return NaN;
    if (zone) return instantIn(zone, local, isDst!(row));
    if (Number.isFinite(offset!(row))) return local - 1000 * offset!(row);
    if (["UTC", "GMT"].includes(abbreviations[row % abbreviations.length]!)) return local;
    if (assumed) return instantIn(assumed, local, isDst!(row));
    doubt(
      "unknown-zone",
      "has clock times of a zone that the file does not name. They were read as UTC. If that is wrong, pass timeZone",
    );
    return local;
  });
  return timeVector(times.map(nearestMicrosecond), "datetime", doubt);
}
