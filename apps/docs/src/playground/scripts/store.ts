// Scripts are in localStorage, whose writes end before a tab can close. Each has a key of its own, so that two tabs
// never write over one list.

/** A program that the user has written or changed. */
export interface Script {
  id: string;
  name: string;
  code: string;
  /** When it was last edited, in milliseconds since 1970. */
  modified: number;
}

/** Code that is shown but is not the user's until it is edited. */
export interface Draft {
  id?: undefined;
  name: string;
  code: string;
  origin: "example" | "link" | "file" | "new";
  /** The reader's options, when it summarises the file of its name. */
  options?: Record<string, unknown>;
}

const PREFIX = "ogive-script:";
const SHOWN = "ogive-playground-shown";
/** Where the first playground kept a tab's code, as plain text. */
const OLD_DRAFT = "ogive-playground-draft";

/** A browser's settings may forbid any use of its storage. */
function unlessRefused<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function storedScript(id: string): Script | undefined {
  const script = unlessRefused(() => JSON.parse(localStorage.getItem(PREFIX + id)!) as Script | null);
  return typeof script?.code === "string" ? { ...script, id } : undefined;
}

export function storedScripts(): Script[] {
  const keys = unlessRefused(() => Object.keys(localStorage)) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX)).flatMap((key) => storedScript(key.slice(PREFIX.length)) ?? []);
}

/** Throws if the storage is full or forbidden. */
export function storeScript({ id, ...script }: Script): void {
  localStorage.setItem(PREFIX + id, JSON.stringify(script));
}

export function removeScript(id: string): void {
  unlessRefused(() => localStorage.removeItem(PREFIX + id));
}

/** Notes what this tab shows, for a reload. */
export function noteShown(shown: Script | Draft): void {
  unlessRefused(() => sessionStorage.setItem(SHOWN, JSON.stringify(shown.id ?? shown)));
}

/** The id of the script that this tab last showed, or its draft. */
export function lastShown(): string | Draft | undefined {
  return unlessRefused(() => JSON.parse(sessionStorage.getItem(SHOWN)!) as string | Draft | null) ?? undefined;
}

export function oldDraft(): string | undefined {
  return unlessRefused(() => sessionStorage.getItem(OLD_DRAFT)) || undefined;
}

export function removeOldDraft(): void {
  unlessRefused(() => sessionStorage.removeItem(OLD_DRAFT));
}
