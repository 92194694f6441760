import type { Progress } from "@ogive/dfio";

const QUIET_MS = 400;
const REDRAW_MS = 100;
const WIDEST_BAR = 30;

/** The part of a stream that the bar draws on. */
export interface Terminal {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

function barText({ bytesRead, totalBytes }: Progress, columns: number): string {
  if (!totalBytes) return `Read ${megabytes(bytesRead)}`;
  const share = Math.min(1, bytesRead / totalBytes);
  const caption = `${String(Math.floor(100 * share)).padStart(3)}% of ${megabytes(totalBytes)}`;
  const width = Math.max(0, Math.min(WIDEST_BAR, columns - caption.length - 2));
  return `${"█".repeat(Math.round(share * width)).padEnd(width, "░")} ${caption}`;
}

/** A one-line bar that shows only on a terminal, and only once a read has gone on for a while. */
export function progressBar(
  terminal: Terminal,
  now: () => number = Date.now,
): { update(progress: Progress): void; clear(): void } {
  let due = now() + QUIET_MS;
  let drawn = false;
  return {
    update(progress) {
      if (!terminal.isTTY || now() < due) return;
      due = now() + REDRAW_MS;
      drawn = true;
      terminal.write(`\r${barText(progress, terminal.columns || 80)}\u001b[K`);
    },
    clear() {
      if (drawn) terminal.write("\r\u001b[K");
      drawn = false;
    },
  };
}
