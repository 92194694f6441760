import type { Client, Connection } from "pg";

// The parts of pg that its declarations leave out.
interface Wire extends Connection {
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processId: number, secretKey: number): void;
}
type Keyed = Client & { processID: number; secretKey: number; sslNegotiation?: string };

const PATIENCE = 5000;

/**
 * Sends the protocol's CancelRequest, which a pooler passes to whichever backend serves this client just now. It ends
 * when the other side hangs up, after which the request cannot strike a later query.
 */
export function requestCancel(client: Client): Promise<void> {
  const { host, port, ssl, sslNegotiation, processID, secretKey } = client as Keyed;
  const wire = new (client.connection.constructor as new (config: object) => Wire)({ ssl, sslNegotiation });
  const timer = setTimeout(() => wire.stream.destroy(new Error("The request to cancel got no answer.")), PATIENCE);
  return new Promise<void>((resolve, reject) => {
    let sent = false;
    wire.on("end", resolve).on("error", (error) => (sent && error.code === "ECONNRESET" ? resolve() : reject(error)));
    if (ssl && sslNegotiation !== "direct") wire.on("connect", () => wire.requestSsl());
    wire.on(ssl ? "sslconnect" : "connect", () => {
      wire.cancel(processID, secretKey);
      sent = true;
    });
    if (host.startsWith("/")) wire.connect(`${host}/.s.PGSQL.${port}`);
    else wire.connect(port, host);
  }).finally(() => {
    clearTimeout(timer);
    wire.stream.destroy();
  });
}
