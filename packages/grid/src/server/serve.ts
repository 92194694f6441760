import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { PAGE_SCRIPT } from "../generated/page-script.ts";
import type { GridWindow } from "../options.ts";
import type { GridRequest, GridSource } from "../protocol.ts";
import { Presence } from "./presence.ts";

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Ogive</title>
<body><script src="grid.js"></script></body>
</html>`;

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

const MAX_BODY_BYTES = 2 ** 27;

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { ...HEADERS, "content-type": `${type}; charset=utf-8` }).end(body);
}

/** Whether the request is for this server by a loopback name, from its own page or from no page, with the token. */
function isAllowed({ headers, socket }: IncomingMessage, given: string, token: string): boolean {
  const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? "")) return false;
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) return false;
  const bytes = Buffer.from(given);
  return bytes.length === token.length && timingSafeEqual(bytes, Buffer.from(token));
}

/** Serves a grid on loopback until its last tab closes. If none opens in `timeout` seconds, it calls `onUnseen`. */
export async function serveGrid(
  source: GridSource,
  port: number,
  timeout: number,
  onUnseen: () => void,
): Promise<GridWindow & { url: string }> {
  const token = randomBytes(24).toString("hex");
  const server = createServer({ keepAliveTimeout: 0 });
  await once(server.listen(port, "127.0.0.1"), "listening").catch((cause: NodeJS.ErrnoException) => {
    throw new Error(`Can't serve the grid on port ${port} (${cause.code}). Choose another port.`, { cause });
  });
  const presence = new Presence(timeout, () => {
    if (!presence.seen) onUnseen();
    close();
  });
  const closed = new Promise<boolean>((resolve) => server.once("close", () => resolve(presence.seen)));

  function close(): void {
    presence.stop();
    // The answer to Done is written first.
    setImmediate(() => server.close().closeAllConnections());
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, given = "", path] = /^\/([^/]*)\/([^?]*)/.exec(request.url!) ?? [];
    if (!isAllowed(request, given, token))
      return send(response, 403, "text/plain", "Open the whole address that Ogive printed.");
    switch (`${request.method} ${path}`) {
      case "GET ":
        presence.expect();
        return send(response, 200, "text/html", PAGE);
      case "GET grid.js":
        return send(response, 200, "text/javascript", PAGE_SCRIPT);
      case "GET presence":
        presence.arrive();
        response.once("close", () => presence.leave());
        response.writeHead(200, { ...HEADERS, "content-type": "text/event-stream" }).write("retry: 250\n\n");
        return;
      case "POST ask": {
        const fits = Number(request.headers["content-length"]) <= MAX_BODY_BYTES;
        const answer = fits
          ? await source((await json(request)) as GridRequest)
          : { error: "That is too much at once." };
        return send(response, 200, "application/json", JSON.stringify(answer));
      }
      default:
        return send(response, 404, "text/plain", "Not found.");
    }
  }

  server.on("request", (request: IncomingMessage, response: ServerResponse) => {
    respond(request, response).catch(() => send(response, 400, "text/plain", "Bad request."));
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`, closed, close };
}
