import { getHashes } from "node:crypto";
import { readFileSync } from "node:fs";
import { isIPv6 } from "node:net";

const CHANNELS = ["shell", "control", "iopub", "stdin", "hb"] as const;

/** Where the kernel listens, and how messages are signed. */
export interface Connection {
  addresses: Record<(typeof CHANNELS)[number], string>;
  ipv6: boolean;
  hash: string;
  /** Empty if the client has turned signatures off. */
  key: string;
}

function parseConnection(file: Record<string, unknown>): Connection {
  const { transport = "tcp", ip, key, signature_scheme: scheme = "hmac-sha256" } = file;
  if (transport !== "tcp" && transport !== "ipc") throw new Error('its transport must be "tcp" or "ipc"');
  if (typeof ip !== "string" || ip === "") throw new Error("it has no ip");
  if (typeof key !== "string") throw new Error("it has no key");
  const hash = /^hmac-(.+)$/.exec(String(scheme))?.[1] ?? "";
  if (!getHashes().includes(hash)) throw new Error(`its signature_scheme ${JSON.stringify(scheme)} is unknown`);
  const ipv6 = isIPv6(ip);
  const host = ipv6 ? `[${ip}]` : ip === "localhost" ? "127.0.0.1" : ip;
  const entries = CHANNELS.map((channel) => {
    const port = file[`${channel}_port`];
    if (typeof port !== "number" || !Number.isInteger(port) || port < 1) throw new Error(`it has no ${channel}_port`);
    return [channel, transport === "tcp" ? `tcp://${host}:${port}` : `ipc://${ip}-${port}`];
  });
  return { addresses: Object.fromEntries(entries) as Connection["addresses"], ipv6, hash, key };
}

/** Reads the file with which Jupyter starts a kernel. */
export function readConnection(path: string): Connection {
  try {
    return parseConnection(JSON.parse(new TextDecoder().decode(readFileSync(path))) as Record<string, unknown>);
  } catch (cause) {
    // The parser's own message quotes the file, which holds the key.
    const reason = cause instanceof SyntaxError ? "it is not JSON" : (cause as Error).message;
    throw new Error(`Can't use the connection file ${path}: ${reason}.`, { cause });
  }
}
