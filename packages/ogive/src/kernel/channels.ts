import type { Publisher, Router } from "zeromq";
import type { Connection } from "./connection.ts";
import { type Message, Wire } from "./wire.ts";
import { loadZeroMq } from "./zeromq.ts";

/** How long the last replies may take to leave. */
const LINGER_MS = 500;

/** The kernel's sockets. */
export interface Channels {
  /** Hands over each genuine request on a channel as it arrives, with the means to answer it. */
  listen(channel: "shell" | "control", take: (request: Message, reply: (content: object) => void) => void): void;
  publish(type: string, content: object, parent: Message | undefined): void;
  close(): Promise<void>;
}

/** Binds the five sockets, and starts answering heartbeats. */
export async function openChannels(connection: Connection): Promise<Channels> {
  const { Publisher, Reply, Router } = await loadZeroMq();
  const options = { ipv6: connection.ipv6, linger: LINGER_MS, sendHighWaterMark: 0 };
  const sockets = {
    // A client that reconnects takes over its old identity.
    shell: new Router({ ...options, handover: true }),
    control: new Router({ ...options, handover: true }),
    stdin: new Router(options),
    iopub: new Publisher(options),
    hb: new Reply(options),
  };
  for (const [name, address] of Object.entries(connection.addresses)) {
    await sockets[name as keyof typeof sockets].bind(address).catch((cause: Error) => {
      throw new Error(`The kernel can't listen at ${address}: ${cause.message}.`, { cause });
    });
  }
  const wire = new Wire(connection);
  const complain = (error: Error): void => console.error(`ogive: A message was dropped: ${error.message}.`);
  // A socket takes one write at a time.
  let sending = Promise.resolve();
  function send(socket: Router | Publisher, frames: (Buffer | string)[]): void {
    sending = sending.then(() => socket.send(frames)).catch(complain);
  }
  async function echo(): Promise<void> {
    for await (const beat of sockets.hb) await sockets.hb.send(beat);
  }
  async function receive(socket: Router, take: Parameters<Channels["listen"]>[1]): Promise<void> {
    for await (const frames of socket) {
      try {
        const request = wire.decode(frames);
        const type = request.header.msg_type.replace(/_request$/, "_reply");
        take(request, (content) => send(socket, [...request.identities, ...wire.encode(type, content, request)]));
      } catch (error) {
        complain(error as Error);
      }
    }
  }
  echo().catch(complain);
  return {
    listen: (channel, take) => void receive(sockets[channel], take).catch(complain),
    publish: (type, content, parent) => send(sockets.iopub, [type, ...wire.encode(type, content, parent)]),
    async close() {
      await sending;
      for (const socket of Object.values(sockets)) socket.close();
    },
  };
}
