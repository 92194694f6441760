import type { Table } from "@ogive/data-frame/internal";
import type { OptionSet } from "../reading/option-set.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { ByteSource } from "../source/byte-source.ts";
import type { Chunks } from "../source/origin.ts";
import type { WriteOptions } from "../writing/write-file.ts";

/** Reads an input that has been unwrapped. It checks the values of its own options. */
export type Reader<R> = (input: ByteSource, options: R) => Promise<Table>;

/** Gives a file's bytes. `path` is where they will go, if anywhere. */
export type Writer<W> = (table: Table, options: W, path: string | URL | undefined) => Chunks | Promise<Chunks>;

/**
 * How far the first bytes speak for a format. `certain` overrules any name, `likely` only a name of delimited text,
 * and `possible` counts where the name tells nothing.
 */
export type Evidence = "certain" | "likely" | "possible";

/** All that is known of a format before its code is loaded. `R` and `W` are its reader's and its writer's options. */
export interface FormatDescriptor<Name extends string, R = ReadOptions, W = WriteOptions> {
  /** The value of the option `format`. */
  readonly name: Name;
  /** In lower case, with the dot. The usual one comes first. */
  readonly extensions: readonly [string, ...string[]];
  /** `head` is the start of the unwrapped input. */
  sniff(head: Uint8Array): Evidence | undefined;
  /** Set if programs also give its extension to delimited text, so that only the bytes can tell. */
  readonly mayNameText?: boolean;
  /** The options beyond those of every reader and writer. */
  readonly options: { readonly read: OptionSet<R, ReadOptions>; readonly write: OptionSet<W, WriteOptions> };
  loadReader(): Promise<Reader<R>>;
  /** Absent from a format that is only read. */
  loadWriter?(): Promise<Writer<W>>;
}
