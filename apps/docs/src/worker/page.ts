import { once } from "@ogive/numeric/internal";
import { type Remote, wrap } from "comlink";
import type { Host } from "./messages.ts";

/** The page that started this worker. A call is posted at once, even from a loop that never ends. */
export const page: () => Remote<Host> = once(() => wrap<Host>(globalThis as unknown as Worker));
