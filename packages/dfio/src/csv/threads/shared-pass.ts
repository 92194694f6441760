// Threads share a file by columns, not by ranges of rows. Splitting rows is the lesser part of a read, and so no thread
// need guess where a row starts, and no two dictionaries of text need be merged.
import { startThreads } from "#platform";
import type { Thread } from "../../platform/thread.ts";
import { unlessAborted, type ByteSource } from "../../source/byte-source.ts";
import type { Job } from "../job.ts";
import type { CollectedColumn, TableBuilder } from "../table/table-builder.ts";
import type { Feed, Pass } from "../table/pass.ts";
import { CostMeter } from "./cost-meter.ts";
import { dealColumns } from "./deal-columns.ts";
import type { Briefing, Harvest } from "./messages.ts";

interface Assignment {
  columns: readonly CollectedColumn[];
  /** Undefined if the helper failed. */
  harvest: Promise<Harvest | undefined>;
}

type OpenFile = Pick<Briefing, "descriptor" | "size">;

/** A pass with helpers. The main thread collects every column until they are ready, and then deals some out. */
class SharedPass {
  readonly #pass: Pass;
  readonly #helpers: readonly Thread[];
  readonly #file: OpenFile;
  readonly #job: Job;
  /** It runs from the briefing to the deal. */
  #meter: CostMeter | undefined;
  #ready = 0;
  #assignments: Assignment[] = [];

  constructor(pass: Pass, helpers: readonly Thread[], file: OpenFile, job: Job) {
    [this.#pass, this.#helpers, this.#file, this.#job] = [pass, helpers, file, job];
  }

  get lastLine(): number {
    return this.#pass.lastLine;
  }

  add(chunk: Uint8Array): boolean {
    const pass = this.#pass;
    const [meter, hadLayout] = [this.#meter, pass.builder !== undefined];
    const wantsMore = meter ? meter.time(() => pass.add(chunk)) : pass.add(chunk);
    if (meter && this.#ready === this.#helpers.length) this.#deal(pass.builder!, meter);
    else if (!hadLayout && pass.source.origin !== undefined) this.#brief(pass.builder!, pass.source.origin);
    return wantsMore;
  }

  end(): void {
    this.#pass.end();
  }

  /** Waits for the helpers' columns. False if a helper failed. */
  async takeBack(): Promise<boolean> {
    const { signal } = this.#job.options;
    const { source, builder } = this.#pass;
    for (const { columns, harvest } of this.#assignments) {
      signal?.throwIfAborted();
      const collected = await unlessAborted(harvest, signal);
      // A file that is being written may have looked different to the helper.
      if (collected?.bytesRead !== source.bytesRead || collected.rows !== builder!.lines.rows) return false;
      // Both threads chose each column's kind of collector from the same first rows.
      columns.forEach(({ collector }, i) => collector.restore(collected.columns[i] as never));
    }
    return true;
  }

  #brief(builder: TableBuilder, origin: number): void {
    const { signal, onProgress, onWarning, duplicateNames, columns, ...options } = this.#job.options;
    const briefing: Briefing = {
      ...this.#file,
      layout: builder.rows.layout,
      origin,
      options,
      tuning: this.#job.tuning,
    };
    for (const helper of this.#helpers) void helper.ask(briefing).then((isReady) => isReady && this.#ready++);
    this.#meter = new CostMeter(builder);
  }

  #deal(builder: TableBuilder, { rows, columns }: CostMeter): void {
    const left = Math.max(0, 1 - this.#pass.source.bytesRead / this.#file.size);
    const [own, ...others] = dealColumns({ rows, columns, left }, this.#helpers.length).map((places) =>
      places.map((place) => builder.columns[place]!),
    );
    builder.activeColumns = own!;
    this.#meter = undefined;
    this.#assignments = others.flatMap((columns, i) => {
      const plans = columns.map(({ plan }) => plan);
      return plans.length > 0 ? { columns, harvest: this.#helpers[i]!.ask(plans) as Assignment["harvest"] } : [];
    });
  }
}

/** The input, if it is a large file that is read whole and is not gzipped. */
async function fileToShare(input: ByteSource, { options, tuning }: Job): Promise<OpenFile | undefined> {
  const { descriptor, size = 0 } = input;
  if (descriptor === undefined || size < tuning.helperBytes || Number.isFinite(options.limit)) return undefined;
  if (options.table !== undefined) return undefined;
  await input.peek(1);
  return input.size === undefined ? undefined : { descriptor, size };
}

/**
 * Feeds the first pass, with helpers where they are worth their start, and leaves none running. False if one of them
 * failed, so that the pass lacks some columns.
 */
export async function feedWithHelpers(pass: Pass, feed: Feed, input: ByteSource, job: Job): Promise<boolean> {
  const file = await fileToShare(input, job);
  const helpers = file ? await startThreads(Math.floor(file.size / job.tuning.helperBytes), job.options.threads) : [];
  const shared = helpers.length > 0 ? new SharedPass(pass, helpers, file!, job) : undefined;
  try {
    await feed(shared ?? pass);
    return (await shared?.takeBack()) ?? true;
  } finally {
    await Promise.all(helpers.map((helper) => helper.stop()));
  }
}
