import type { ClickHouseClient, ClickHouseSettings } from "@clickhouse/client";
import type { Transport } from "./clickhouse.ts";
import { loadClient } from "./load-client.ts";

/** Carries queries through the official client. */
export async function httpTransport(client: ClickHouseClient): Promise<Transport> {
  const { Readable } = await loadClient<typeof import("node:stream")>("node:stream", "ClickHouse");
  const kill = (id: string) =>
    client.command({ query: `KILL QUERY WHERE query_id = '${id}'`, abort_signal: AbortSignal.timeout(5000) });
  let hasAnswered = false;
  return {
    async *send(query, settings, { signal, body }) {
      const id = crypto.randomUUID();
      let running = false;
      try {
        const { stream } = await client.exec({
          query,
          query_id: id,
          abort_signal: signal,
          clickhouse_settings: settings as ClickHouseSettings,
          ...(body && { values: Readable.from(body, { objectMode: false }) }),
        });
        running = hasAnswered = true;
        for await (const chunk of stream) {
          signal?.throwIfAborted();
          yield chunk as Uint8Array;
        }
        running = false;
      } finally {
        // Hanging up does not stop the server's work.
        if (running || (hasAnswered && signal?.aborted)) await kill(id).catch(() => {});
      }
    },
    close: () => client.close(),
  };
}
