import { Transcoder } from "../csv/decode/transcoder.ts";
import { Job } from "../csv/job.ts";
import type { ByteSource } from "../source/byte-source.ts";
import type { JsonReadOptions } from "./options.ts";

/** The whole input as UTF-8 with no byte-order mark, decoded by the same rules as delimited text. */
export async function utf8Of(input: ByteSource, options: JsonReadOptions): Promise<Uint8Array> {
  const bytes = await input.readAll();
  const isPlain = options.encoding === undefined && bytes.subarray(0, 2).every((byte) => byte > 0 && byte < 0x80);
  if (isPlain) return bytes;
  const job = new Job(options, input);
  const converted = new Transcoder(job).convert(bytes, true);
  job.flush();
  return converted;
}
