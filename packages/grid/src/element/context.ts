import type { GridQuery } from "../protocol.ts";
import type { Layout } from "./layout.ts";
import type { Model } from "./model.ts";
import type { Place, Selection } from "./selection.ts";

/** What the parts of a grid may ask of the whole. */
export interface Context {
  readonly model: Model;
  readonly layout: Layout;
  readonly selection: Selection;
  /** Whether a command is still under way. */
  readonly isBusy: boolean;
  /** Runs a command after those before it, shows its error if it has one, and draws. */
  run(command: () => Promise<void>): void;
  /** Makes a cell the active one, and scrolls to it. With `extend`, the selection keeps its anchor. */
  select(place: Place, extend?: boolean): void;
  arrange(change: (query: GridQuery) => Partial<GridQuery>): void;
  say(message: string, isError?: boolean): void;
  redraw(): void;
  focus(): void;
  end(message: string): void;
}
