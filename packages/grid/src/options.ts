/** The options of `view` and `edit`. */
export interface GridOptions {
  /** The heading of the grid. Default: the frame's title. */
  readonly title?: string | undefined;
  /** Whether to start a browser. Default true. The address is printed either way. */
  readonly open?: boolean | undefined;
  /** The port on 127.0.0.1, for forwarding it over SSH. Default: any that is free. */
  readonly port?: number | undefined;
  /** How many seconds to wait for a tab to open before giving up. Default 300. */
  readonly timeout?: number | undefined;
  /** Closes the grid when it aborts. `edit` then gives the frame with the edits so far. */
  readonly signal?: AbortSignal | undefined;
}

/** A grid that is open. */
export interface GridWindow {
  /** Its address, which holds the token. Null in a browser, where the grid lies over the page. */
  readonly url: string | null;
  /** Resolves when it has closed, to whether it was ever shown. */
  readonly closed: Promise<boolean>;
  /** Closes it. */
  close(): void;
}
