import type { ColumnType } from "@ogive/data-frame";
import type { Vector } from "@ogive/data-frame/internal";
import { inZoneOfTyping, timeVector } from "../../infer-types/date-column.ts";
import { hasShortYear, splitDate, timeOf } from "../../infer-types/date-text.ts";
import type { Typing } from "../../infer-types/text-cells.ts";
import { CLOCK, OFFSET, TOO_FINE, ZONED } from "../../infer-types/traits.ts";
import type { Engine } from "../engine/engine.ts";
import { DirectCollector } from "./direct-collector.ts";
import { ValueStore } from "./value-store.ts";

/** The time that `text` names whatever the order of dates, with its traits. */
export function plainTime(text: string): { time: number; traits: number } | undefined {
  const parts = splitDate(text);
  if (!parts || parts.separator !== undefined || hasShortYear(parts)) return undefined;
  const time = timeOf(parts, "ymd");
  return Number.isNaN(time) ? undefined : { time, traits: parts.traits };
}

export class TimeCollector extends DirectCollector {
  constructor(wanted: ColumnType | undefined, typing: Typing, capacity: number) {
    super(wanted, typing, new ValueStore(capacity, false));
  }

  holds(): boolean {
    if (this.wanted === "date") return !(this.traits & (this.typing.inherited ? CLOCK : OFFSET));
    // The times move to their zone all together, so none may be there already, as rescued ones are.
    if (this.typing.timeZone !== undefined && (this.rescue || this.traits & ZONED)) return false;
    if (this.wanted === undefined && this.traits & TOO_FINE) return false;
    return this.traits !== 0 || this.wanted !== undefined;
  }

  vector(): Vector {
    const vector = timeVector(this.store!.floats(), this.traits, this.wanted, this.typing);
    return this.rescue ? vector : inZoneOfTyping(vector, this.typing);
  }

  protected readCommon(engine: Engine, column: number, row: number, rows: number): number {
    const stop = engine.readTimes(column, row, rows);
    this.traits |= engine.traits;
    return stop;
  }

  protected readRare(text: string): number | undefined {
    const read = plainTime(text);
    this.traits |= read?.traits ?? 0;
    return read?.time;
  }
}
