import { ParseError } from "../parse-error.ts";
import { DEFAULT_LIMITS, type SourceOptions } from "../reading/read-options.ts";
import { ChunkReader } from "./chunk-reader.ts";
import { openOrigin, type Source } from "./open-origin.ts";
import { concatBytes, type Chunks, type Origin } from "./origin.ts";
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
  #wrapper: Wrapper | undefined;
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
    return this.#wrapper ? undefined : this.#origin.size;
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
    const pieces: Uint8Array[] = [];
    for await (const chunk of this.chunks()) pieces.push(chunk.slice());
    return concatBytes(pieces);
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
      const stored = new ChunkReader(this.#stored());
      this.#wrapper = wrapperOfContent(await stored.peek(WRAPPER_SNIFFED_BYTES));
      const turns = new Turns(signal);
      for await (const chunk of this.#wrapper ? this.#limited(this.#wrapper.unwrap(stored)) : stored) {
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

  async *#limited(chunks: Chunks): AsyncGenerator<Uint8Array> {
    const { maxDecompressedBytes = DEFAULT_LIMITS.maxDecompressedBytes } = this.#options;
    let length = 0;
    for await (const chunk of chunks) {
      length += chunk.length;
      if (length > maxDecompressedBytes) {
        const reason = `It decompresses to more than ${maxDecompressedBytes} bytes. Raise maxDecompressedBytes to read it.`;
        throw new ParseError(reason, { source: this.name });
      }
      yield chunk;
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
