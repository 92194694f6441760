/** An engine refused a query, or could not be reached. It never holds a password. */
export class DatabaseError extends Error {
  override readonly name = "DatabaseError";
  /** The engine, and where it is. */
  readonly database: string;

  constructor(database: string, problem: string) {
    super(`${database}: ${problem}`);
    this.database = database;
  }
}

/** What a client's error says, without the secrets. The error itself is dropped, since its fields may hold them. */
export function problemOf(error: unknown, secrets: readonly string[]): string {
  const { message, code, errors } = Object(error) as { message?: string; code?: string; errors?: unknown[] };
  if (!message && errors?.length) return problemOf(errors[0], secrets);
  let text = message?.trim() || code || String(error);
  if (code === "ECONNREFUSED") text = `The connection was refused. Is the server running? (${text})`;
  else if (/^(ECONNRESET|EPIPE|57P01)$/.test(code ?? "") || /^Connection terminated|not queryable/.test(text))
    text = `The connection was lost. (${text})`;
  for (const secret of secrets.filter(Boolean).flatMap((word) => [word, encodeURIComponent(word)])) {
    const pattern = secret.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    text = text.replace(new RegExp(`(?<!\\w)${pattern}(?!\\w)`, "g"), "***");
  }
  return text;
}
