import {
  floatVector,
  formatIsoTime,
  instantOf,
  mapItems,
  MS_PER_DAY,
  nearestMicrosecond,
  numbersOf,
  zoneNamed,
  type ColumnType,
  type Vector,
  type Zone,
} from "@ogive/data-frame/internal";

export interface Zoning {
  timeZone: string | undefined;
  /** The type that the caller asked for. A time's date is the day that its clock showed. */
  type?: ColumnType | undefined;
  /** Whether a row's time names no zone. By default none does. */
  isLocal?: ((row: number) => boolean) | undefined;
  /** Hears of the first time that a change of the clocks leaves in doubt. `predicate` follows the column's name. */
  doubt(code: string, predicate: string, row: number): void;
}

let lastZone: { name: string; zone: Zone } | undefined;

/** A zone remembers the days that it was asked about, so columns and batches share one. */
function sharedZone(name: string): Zone {
  if (lastZone?.name !== name) lastZone = { name, zone: zoneNamed(name) };
  return lastZone.zone;
}

/** Whether the zone's clocks never show `local`, or show it twice. */
export function clockChangeAt(local: number, timeZone: string): "skipped" | "repeated" | undefined {
  const zone = sharedZone(timeZone);
  const [before, after] = [zone(local - MS_PER_DAY), zone(local + MS_PER_DAY)];
  const showsBefore = zone(local - before) === before;
  if (before === after || showsBefore !== (zone(local - after) === after)) return undefined;
  return showsBefore ? "repeated" : "skipped";
}

const READINGS = {
  skipped: "skipped, so it was moved forward by the gap",
  repeated: "showed twice, and was read as the first",
};

/** Times that name no zone, and were read as UTC, as the instants at which the clocks of `timeZone` showed them. */
export function inTimeZone(vector: Vector, zoning: Zoning): Vector {
  const { timeZone, type, isLocal, doubt } = zoning;
  if (timeZone === undefined || type === "date") return vector;
  if (vector.type === "list") return mapItems(vector, (items) => inTimeZone(items, zoning));
  if (vector.type !== "datetime") return vector;
  const zone = sharedZone(timeZone);
  const told = new Set<string>();
  const times = numbersOf(vector).map((local, row) => {
    if (Number.isNaN(local) || isLocal?.(row) === false) return local;
    const change = clockChangeAt(local, timeZone);
    if (change && !told.has(change)) {
      told.add(change);
      const shown = formatIsoTime(local)
        .replace("T", " ")
        .replace(/(?:\.0+)?Z$/, "");
      doubt(`${change}-time`, `has ${shown}, which the clocks of ${timeZone} ${READINGS[change]}`, row);
    }
    return nearestMicrosecond(instantOf(local, zone));
  });
  return { ...vector, storage: floatVector(times, "datetime").storage };
}
