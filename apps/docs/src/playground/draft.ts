const KEY = "ogive-playground-draft";

/** The tab's storage, unless the browser's settings forbid it. */
function storage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

/** Keeps the code while the reader looks at other pages. */
export function saveDraft(code: string): void {
  storage()?.setItem(KEY, code);
}

export function savedDraft(): string | undefined {
  return storage()?.getItem(KEY) || undefined;
}
