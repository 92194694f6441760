import { unpackingBudget, type Spend } from "../binary/damage.ts";
import { ParseError } from "../parse-error.ts";
import type { SourceOptions } from "../reading/read-options.ts";
import { ChunkReader } from "./chunk-reader.ts";
import { openOrigin, type Source } from "./open-origin.ts";
import { gatherBytes, type Chunks, type Origin } from "./origin.ts";
import { Turns } from "./turns.ts";
import { WRAPPER_SNIFFED_BYTES, wrapperOfContent, type Wrapper } from "./wrappers.ts";

/** `pending`, unless the signal fires first. */
export function unlessAborted<T>(pending: T | Promise<T>, signal: AbortSignal | undefined): T | Promise<T> {
  if (!signal) return pending;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort);
    Promise.resolve(pending)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}

/** An archive can be made to hold itself. */
const MOST_WRAPPERS = 4;

async function* counted(chunks: Chunks, spend: Spend): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    spend(chunk.length);
    yield chunk;
  }
}

/** Content that can be read in any order. */
export interface RandomAccess {
  size: number;
  range(start: number, end: number): Promise<Uint8Array>;
}

/** An open source: its bytes, unwrapped, with progress reported and cancellation heeded. */
export class ByteSource {
  /** The path, URL or file name, for messages and for its extension. */
  readonly name: string | undefined;
  /** The charset that the Content-Type of a reply or of a `Blob` names. */
  readonly charset: string | undefined;
  /** Whether `rewind` works. */
  readonly repeatable: boolean;
  /** The descriptor of the file, if it is one. */
  readonly descriptor: number | undefined;
  readonly #origin: Origin;
  readonly #options: SourceOptions;
  #reader: ChunkReader;
  /** The innermost. */
  #wrapper: Wrapper | undefined;
  #isUnpacked = false;
  #innerName: string | undefined;
  #bytesRead = 0;
  /** What the caller's `onProgress` threw, which is passed on unchanged. */
  #callerError: unknown;

  constructor(origin: Origin, options: SourceOptions) {
    this.name = origin.name;
    this.charset = origin.charset;
    this.repeatable = origin.repeatable;
    this.descriptor = origin.descriptor;
    this.#origin = origin;
    this.#options = options;
    this.#reader = new ChunkReader(this.#content());
  }

  /** The length of the content, if it is known. Ask after the first bytes have been read. */
  get size(): number | undefined {
    return this.#isUnpacked ? undefined : this.#origin.size;
  }

  /** The name whose extension tells the format: in a zip archive, the table's. Ask after the first bytes have been read. */
  get contentName(): string | undefined {
    return this.#innerName ?? this.name;
  }

  /** The first `length` bytes, or all if there are fewer, without consuming them. */
  peek(length: number): Promise<Uint8Array> {
    return this.#reader.peek(length);
  }

  /** The content, once. A chunk may be overwritten when the next is asked for. */
  chunks(): AsyncIterable<Uint8Array> {
    return this.#reader;
  }

  /** The whole content, in an array that spans its own buffer. */
  async readAll(): Promise<Uint8Array<ArrayBuffer>> {
    await this.peek(1);
    // A server's word for the size is not taken.
    return gatherBytes(this.chunks(), this.#origin.range && this.size);
  }

  /** The content in any order. Of a file or a `Blob` that has no wrapper, only the ranges asked for are read. */
  async randomAccess(): Promise<RandomAccess> {
    await this.peek(1);
    const { range } = this.#origin;
    const whole = range && this.size !== undefined ? undefined : await this.readAll();
    const size = whole?.length ?? this.size!;
    let fetched = 0;
    return {
      size,
      range: async (start, end) => {
        this.#options.signal?.throwIfAborted();
        if (whole) return whole.subarray(start, end);
        const bytes = await range!(start, end);
        fetched = Math.min(fetched + bytes.length, size);
        if (fetched > this.#bytesRead) this.#report(fetched);
        return bytes;
      },
    };
  }

  /** Starts again from the first byte. Progress is not reported twice. */
  rewind(): void {
    this.#reader = new ChunkReader(this.#content());
  }

  async close(): Promise<void> {
    await this.#origin.close();
  }

  async *#content(): AsyncGenerator<Uint8Array> {
    const { signal } = this.#options;
    try {
      const turns = new Turns(signal);
      for await (const chunk of await this.#unwrapped(this.#stored())) {
        yield chunk;
        await turns.giveWay();
      }
    } catch (cause) {
      signal?.throwIfAborted();
      if (cause instanceof ParseError || cause === this.#callerError) throw cause;
      const what = this.#wrapper ? `The ${this.#wrapper.name} data is damaged or cut short` : "The input broke off";
      throw new ParseError(`${what} (${cause instanceof Error ? cause.message : String(cause)}).`, {
        source: this.name,
        cause,
      });
    }
  }

  async #unwrapped(chunks: Chunks, depth = 0): Promise<Chunks> {
    const reader = new ChunkReader(chunks);
    const wrapper = wrapperOfContent(await reader.peek(WRAPPER_SNIFFED_BYTES));
    if (!wrapper) return reader;
    const place = { source: this.name };
    if (depth === MOST_WRAPPERS) throw new ParseError(`It is compressed more than ${MOST_WRAPPERS} times over.`, place);
    this.#wrapper = wrapper;
    const content = await wrapper.unwrap(reader, { place, spend: unpackingBudget(this.#options, place) });
    if (content.isWhole) return content.chunks;
    this.#isUnpacked = true;
    this.#innerName = content.name ?? this.#innerName;
    return this.#unwrapped(counted(content.chunks, unpackingBudget(this.#options, place)), depth + 1);
  }

  async *#stored(): AsyncGenerator<Uint8Array> {
    const { signal } = this.#options;
    const chunks = new ChunkReader(this.#origin.chunks())[Symbol.asyncIterator]();
    for (let position = 0; ;) {
      signal?.throwIfAborted();
      const step = await unlessAborted(chunks.next(), signal);
      if (step.done) return;
      position += step.value.length;
      if (position > this.#bytesRead) this.#report(position);
      yield step.value;
    }
  }

  #report(bytesRead: number): void {
    this.#bytesRead = bytesRead;
    try {
      this.#options.onProgress?.({ bytesRead, totalBytes: this.#origin.size });
    } catch (error) {
      throw (this.#callerError = error);
    }
  }
}

/** Opens a source, which the caller must close. */
export async function openSource(source: Source, options: SourceOptions): Promise<ByteSource> {
  options.signal?.throwIfAborted();
  return new ByteSource(await openOrigin(source, options.signal), options);
}

/** Opens a source, hands it to `read`, and closes it whatever happens. */
export async function withSource<T>(
  source: Source,
  options: SourceOptions,
  read: (input: ByteSource) => Promise<T>,
): Promise<T> {
  const input = await openSource(source, options);
  try {
    return await read(input);
  } finally {
    await input.close();
  }
}
