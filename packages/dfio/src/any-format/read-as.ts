import { frameOf } from "@ogive/data-frame/internal";
import { optionNames } from "../reading/option-set.ts";
import { checkReadOptions, type ReadOptions } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { withSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import type { FormatDescriptor } from "./descriptor.ts";

/** The whole of a format's own reading function, which `caller` names. */
export async function readAs<R extends ReadOptions, S extends Schema | undefined, T extends Schema>(
  format: Pick<FormatDescriptor<string, R>, "loadReader"> & { options: { read: object } },
  source: Source,
  options: NoInfer<R> & ReadOptions<S, T>,
  caller: string,
): Promise<FrameOf<S, T>> {
  checkReadOptions(options, optionNames(format.options.read), caller);
  const table = await withSource(source, options, async (input) => (await format.loadReader())(input, options));
  return frameOf(table) as FrameOf<S, T>;
}
