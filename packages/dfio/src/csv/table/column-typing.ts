import { quoted } from "@ogive/numeric/internal";
import type { Typing } from "../../typing/text-cells.ts";
import type { LineMap } from "../collect/line-map.ts";
import type { Layout } from "../detect/layout.ts";
import type { Job } from "../job.ts";
import { givenDecimal } from "../options.ts";

/** How to read the text of the column `name`, whose rows lie on `lines`. */
export function typingOf(name: string, layout: Layout, lines: LineMap, job: Job): Typing {
  const { options } = job;
  return {
    label: quoted(name),
    missing: job.missing,
    decimal: givenDecimal(options),
    thousands: options.thousands,
    dateOrder: options.dateOrder,
    delimiter: layout.dialect.delimiter,
    inherited: false,
    warn: (code, message, row) => job.warn(code, message, row === undefined ? undefined : lines.lineOf(row)),
    error: (message, row) => job.error(message, lines.lineOf(row)),
  };
}
