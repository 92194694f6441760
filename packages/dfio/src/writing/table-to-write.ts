import { DataFrame } from "@ogive/data-frame";
import { tableOf, type Table } from "@ogive/data-frame/internal";
import { checkOptions, showValue } from "@ogive/numeric/internal";
import { WRITE_OPTIONS } from "./write-file.ts";

/** Checks a writer's arguments, and gives the frame's data. `own` names the further options of `caller`. */
export function tableToWrite(frame: unknown, options: unknown, own: readonly string[], caller: string): Table {
  if (!(frame instanceof DataFrame))
    throw new TypeError(`${caller} takes a data frame first, not ${showValue(frame)}.`);
  checkOptions(options, [...WRITE_OPTIONS, ...own], caller);
  return tableOf(frame);
}
