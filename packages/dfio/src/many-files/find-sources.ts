import { listFiles } from "#platform";
import { counted } from "@ogive/display/internal";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import { claimOfName, type Format } from "../any-format/formats.ts";
import { placed } from "../parse-error.ts";
import type { Listing } from "../platform/listing.ts";
import { isDocumentation, isLitter } from "../source/not-tables.ts";
import { localPathOf, type Source } from "../source/open-origin.ts";

/** One of the files to read. */
export interface Found {
  source: Source;
  size?: number;
}

type Options = WarningOptions & { format?: Format; partitions?: boolean };

/** The files of a folder that make its table: those named for its one format, or all if none is named for any. */
function tablesIn({ path, files: all }: Listing, options: Options): Listing["files"] {
  const refusal = (reason: string) => new RangeError(placed({ source: path }, reason));
  if (all.some(({ name }) => /(^|\/)_delta_log\//.test(name)))
    throw refusal("This is a Delta table, whose files may hold rows that were deleted. Export it first.");
  const files = all.filter(({ name }) => !isLitter(name) && !isDocumentation(name));
  if (files.length === 0) throw refusal("The folder holds no table.");
  const claims = files.map(({ name }) => claimOfName(name)?.format.name);
  const formats = [...new Set(claims.flatMap((claim) => claim ?? []))];
  const isChosen = options.format !== undefined && formats.includes(options.format);
  if (formats.length > 1 && !isChosen)
    throw refusal(
      `The folder holds files of several formats: ${formats.join(", ")}. Set format, or use a glob such as *.csv.`,
    );
  const format = isChosen ? options.format : formats[0];
  const others = files.filter((_, i) => claims[i] === undefined && format !== undefined);
  if (others.length > 0) {
    const message = `Left out ${counted(others.length, "file")} not named as ${format}, from ${quoted(others[0]!.name)}. Use a glob to choose them.`;
    warn(options, "skipped-files", placed({ source: path }, message));
  }
  return files.filter((_, i) => claims[i] === format);
}

/** The files that a folder or a glob stands for; undefined for any other source. */
async function expanded(source: Source, options: Options): Promise<Found[] | undefined> {
  const path = localPathOf(source);
  const listing = path === undefined ? undefined : await listFiles(path);
  if (!listing) return undefined;
  const files = listing.isFolder ? tablesIn(listing, options) : listing.files.filter(({ name }) => !isLitter(name));
  if (files.length === 0)
    throw Object.assign(new Error(`No file matches ${quoted(listing.path)}.`), { code: "ENOENT" });
  const [, partition] = files.map(({ name }) => /(?:^|\/)([^/=]+=[^/]*)\//.exec(name)).find(Boolean) ?? [];
  if (partition && options.partitions === undefined) {
    const message = `Folders such as ${quoted(partition)} were not read as columns. Set partitions to true for that.`;
    warn(options, "partitions", placed({ source: listing.path }, message));
  }
  return files.map(({ path: file, size }) => ({ source: file, size }));
}

/** The files of a folder, a glob or a list, in order. Undefined for a source that is one file. */
export async function findSources(sources: Source | readonly Source[], options: Options): Promise<Found[] | undefined> {
  if (!Array.isArray(sources)) return expanded(sources as Source, options);
  if (sources.length === 0) throw new RangeError("readData needs at least one source, but the list is empty.");
  const found: Found[][] = [];
  for (const source of sources as Source[]) found.push((await expanded(source, options)) ?? [{ source }]);
  return found.flat();
}
