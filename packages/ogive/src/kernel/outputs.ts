import type { Channels } from "./channels.ts";
import type { Message } from "./wire.ts";

/** Text is gathered for this long, since Jupyter drops the output of a kernel that sends 1,000 messages a second. */
const GATHER_MS = 50;
/** A cell's text is cut here, so that an endless loop that prints leaves a notebook that still opens. */
const MOST_CHARACTERS = 2_000_000;
const CUT = "\nThis cell has printed 2,000,000 characters, and the rest are not shown. Write long output to a file.\n";

/** Publishes outputs under the cell that ran last, in the order in which they were made. */
export class Outputs {
  readonly #channels: Pick<Channels, "publish">;
  #cell: Message | undefined;
  #printed = 0;
  #gathered: { name: string; text: string } | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(channels: Pick<Channels, "publish">) {
    this.#channels = channels;
  }

  /** Later outputs belong to this request. */
  begin(cell: Message): void {
    this.flush();
    this.#cell = cell;
    this.#printed = 0;
  }

  print(name: "stdout" | "stderr", text: string): void {
    const room = MOST_CHARACTERS - this.#printed;
    this.#printed += text.length;
    if (room < 0 || text === "") return;
    if (this.#gathered?.name !== name) this.flush();
    (this.#gathered ??= { name, text: "" }).text += text.slice(0, room);
    this.#timer ??= setTimeout(() => this.flush(), GATHER_MS);
    if (text.length > room) this.publish("stream", { name: "stderr", text: CUT });
  }

  publish(type: string, content: object): void {
    this.flush();
    if (this.#cell?.content["silent"] !== true) this.#channels.publish(type, content, this.#cell);
  }

  flush(): void {
    const gathered = this.#gathered;
    clearTimeout(this.#timer);
    this.#timer = this.#gathered = undefined;
    if (gathered) this.publish("stream", gathered);
  }
}
