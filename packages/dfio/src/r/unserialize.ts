import { ensure, reportingDamage } from "../binary/damage.ts";
import { decodeUtf8 } from "../encoding/utf8.ts";
import type { LabelledReadOptions } from "../labelled/options.ts";
import { ParseError, type Place } from "../parse-error.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { BinaryScanner } from "./binary-scanner.ts";
import { Feed, type Task } from "./feed.ts";
import { ObjectReader } from "./object-reader.ts";
import { RText } from "./strings.ts";
import { TextScanner } from "./text-scanner.ts";
import type { RValue } from "./values.ts";

/** The line of a workspace, if it is one, and then that of the form: XDR, native binary or ASCII. */
const OPENING = /^(RD[XBA][23]\r?\n)?([XBA])\r?\n/;
const LONGEST_ENCODING_NAME = 64;

/** The object in a file. That of a workspace is a pairlist of its objects. */
export async function unserialize(
  input: ByteSource,
  options: LabelledReadOptions,
  place: Place,
): Promise<{ value: RValue; isWorkspace: boolean; heldShare: number }> {
  const head = String.fromCharCode(...(await input.peek(12)));
  const [opening, workspace, form] = OPENING.exec(head) ?? [];
  if (/^RD[XBA]1/.test(head))
    throw new ParseError("This workspace is in the format of R before 1.4. Load it in R, and save it again.", place);
  if (!opening) throw new ParseError("This is not a file that R's saveRDS or save wrote, or it is cut short.", place);

  const feed = new Feed();
  // A native file is in its machine's byte order, which the version's first byte shows.
  const scanner =
    form === "A" ? new TextScanner(feed) : new BinaryScanner(feed, form === "B" && head[opening.length] !== "\0");
  let objects: ObjectReader | undefined;
  function* read(skipped: number): Task {
    yield* feed.need(skipped);
    feed.at += skipped;
    // The versions of the format, of the R that wrote the file, and of the oldest that reads it.
    const versions = new Int32Array(3);
    yield* scanner.integers(versions);
    if (versions[0] !== 2 && versions[0] !== 3)
      throw new ParseError(`The file is in version ${versions[0]} of R's format. Only 2 and 3 can be read.`, place);
    const length = versions[0] === 3 ? yield* scanner.integer() : 0;
    ensure(length >= 0 && length <= LONGEST_ENCODING_NAME, "its encoding has no name");
    const text = new RText(decodeUtf8((yield* scanner.string(length)).subarray(1)), options, place);
    objects = new ObjectReader(feed, scanner, text, options, place);
    return yield objects.item();
  }
  const value = await feed.run(read(opening.length), input.chunks(), (step) => reportingDamage("R", place, step));
  return { value, isWorkspace: workspace !== undefined, heldShare: objects!.heldShare };
}
