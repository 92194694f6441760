// A helper is sent a `Briefing` and answers when it is ready. It is then sent the plans of its columns, and answers with
// a `Harvest`.
import type { DirectColumn } from "../collect/direct-collector.ts";
import type { TextColumn } from "../collect/text-collector.ts";
import type { Layout } from "../detect/layout.ts";
import type { Tuning } from "../job.ts";
import type { CsvReadOptions } from "../options.ts";

export interface Briefing {
  descriptor: number;
  size: number;
  layout: Layout;
  /** The place in the file that the layout's offsets count from. */
  origin: number;
  options: CsvReadOptions;
  tuning: Tuning;
}

export interface Harvest {
  bytesRead: number;
  rows: number;
  /** In the order of the plans. */
  columns: (DirectColumn | TextColumn)[];
}
