import { shallowReactive } from "vue";

export interface Notice {
  text: string;
  /** Whether something failed, or is at risk. */
  isAlert?: boolean;
  /** An address to copy. */
  link?: string;
}

/** What the page has to say, by topic. A new notice takes the place of the last on its topic. */
export const notices = shallowReactive(new Map<string, Notice>());

/** Why the browser would not store something, to follow a colon. */
export function refusalOf(error: unknown): string {
  return (error as Error | null)?.name === "QuotaExceededError"
    ? "this browser's storage is full"
    : "this browser refuses to store it";
}
