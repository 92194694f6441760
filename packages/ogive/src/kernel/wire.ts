// "The Wire Protocol" of Jupyter's messaging specification.
import { createHmac, randomUUID, timingSafeEqual } from "node:crypto";
import type { Connection } from "./connection.ts";

export const PROTOCOL_VERSION = "5.3";
const DELIMITER = "<IDS|MSG>";

/** A request whose signature has been checked. */
export interface Message {
  /** Where its reply goes. */
  identities: Buffer[];
  header: { msg_type: string };
  content: Record<string, unknown>;
}

/** A lone half of a surrogate pair can't be written to a notebook's file, which is UTF-8. */
const wellFormed = (_: string, value: unknown): unknown =>
  typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;

/** Signs what the kernel sends, and checks what it receives. */
export class Wire {
  readonly #connection: Connection;
  readonly #session = randomUUID();
  readonly #seen = new Set<string>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  #signature(parts: (string | Buffer)[]): string {
    const { hash, key } = this.#connection;
    return key && parts.reduce((hmac, part) => hmac.update(part), createHmac(hash, key)).digest("hex");
  }

  /** The message in some frames. Throws if it is forged, replayed or malformed. */
  decode(frames: Buffer[]): Message {
    const at = frames.findIndex((frame) => frame.equals(Buffer.from(DELIMITER)));
    const [given, ...parts] = frames.slice(at + 1, at + 6);
    if (at < 0 || parts.length < 4) throw new Error("it is not a Jupyter message");
    const expected = this.#signature(parts);
    if (expected !== "") {
      if (given!.length !== expected.length || !timingSafeEqual(given!, Buffer.from(expected)))
        throw new Error("its signature is wrong");
      if (this.#seen.has(expected)) throw new Error("it was received before");
      this.#seen.add(expected);
    }
    const [header, , , content] = parts.map((part) => JSON.parse(part.toString()) as Record<string, unknown> | null);
    if (typeof header?.["msg_type"] !== "string" || !content) throw new Error("it has no type or no content");
    return { identities: frames.slice(0, at), header: header as Message["header"], content };
  }

  /** The frames of a message, from the delimiter on. */
  encode(type: string, content: object, parent: Message | undefined): string[] {
    const header = {
      msg_id: randomUUID(),
      session: this.#session,
      username: "ogive",
      date: new Date().toISOString(),
      msg_type: type,
      version: PROTOCOL_VERSION,
    };
    const parts = [header, parent?.header ?? {}, {}, content].map((part) => JSON.stringify(part, wellFormed));
    return [DELIMITER, this.#signature(parts), ...parts];
  }
}
