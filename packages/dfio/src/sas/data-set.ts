import type { FileText } from "../labelled/file-text.ts";

/** A variable, as a data set or a transport file describes it. */
export interface SasVariable {
  readonly name: string;
  readonly label: string;
  /** The name of its format, without a width, such as `DATE` or `$SEX`. */
  readonly format: string;
  readonly isText: boolean;
  /** Where it lies in a row, in bytes. */
  readonly offset: number;
  readonly width: number;
}

/** Takes whole rows, end to end. The bytes may change afterwards. */
export type RowSink = (rows: Uint8Array) => void;

/** What both kinds of file come down to: rows of a fixed length. */
export interface DataSet {
  readonly name: string;
  readonly label: string;
  readonly variables: readonly SasVariable[];
  readonly text: FileText;
  /** How numbers are stored: IEEE 754 in either byte order, or IBM's hexadecimal floats. */
  readonly numbers: "little" | "big" | "ibm";
  readonly rowLength: number;
  /** It has been held against the size of the file. */
  readonly nrow: number;
  /** Gives the first `count` rows to the sink. */
  readRows(count: number, sink: RowSink): Promise<void>;
}

/** A format without the width and the decimals that some files write after it. No name ends in a digit. */
export function formatName(format: string): string {
  let end = format.length;
  while (end > 0 && "0123456789.".includes(format[end - 1]!)) end--;
  return format.slice(0, end).toUpperCase();
}
