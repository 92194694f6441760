import { quoted } from "@ogive/numeric/internal";
import type { Typing } from "../../infer-types/text-cells.ts";
import type { LineMap } from "../collect/line-map.ts";
import type { Layout } from "../detect/layout.ts";
import type { Job } from "../job.ts";
import type { CsvReadOptions } from "../options.ts";

/** The decimal mark that the options fix, by naming it or by giving the other mark to thousands. */
function givenDecimal({ decimal, thousands }: CsvReadOptions): Typing["decimal"] {
  return decimal ?? (thousands === "," ? "." : thousands === "." ? "," : undefined);
}

/** How to read the text of the column `name`, whose rows lie on `lines`. */
export function typingOf(name: string, layout: Layout, lines: LineMap, job: Job): Typing {
  const { options } = job;
  const label = quoted(name);
  return {
    label,
    missing: job.missing,
    decimal: givenDecimal(options),
    thousands: options.thousands,
    dateOrder: options.dateOrder,
    centuryStart: options.centuryStart,
    timeZone: options.timeZone,
    amounts: options.amounts,
    delimiter: layout.dialect.delimiter,
    inherited: false,
    warn: (code, message, row) => job.warn(code, message, row === undefined ? undefined : lines.lineOf(row), label),
    error: (message, row) => job.error(message, lines.lineOf(row)),
  };
}
