import { checkChoice } from "@ogive/numeric/internal";
import type { ClientConfig } from "pg";
import { loadClient } from "./load-client.ts";

// The parameters mean what they do in libpq, whose manual gives them under "SSL Support". pg reads them otherwise.

const MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"] as const;
const FILES = { sslrootcert: "root.crt", sslcrl: "root.crl", sslcert: "postgresql.crt", sslkey: "postgresql.key" };
const PARAMETERS = [...Object.keys(FILES), "ssl", "sslmode", "sslpassword", "sslnegotiation", "uselibpqcompat"];

function parameter(url: URL, name: string): string | undefined {
  return url.searchParams.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;
}

/** A file that is named must exist. The one in the user's own folder need not. */
async function fileText(url: URL, name: keyof typeof FILES): Promise<string | undefined> {
  const { readFile } = await loadClient<typeof import("node:fs/promises")>("node:fs/promises", "PostgreSQL");
  const { homedir } = await loadClient<typeof import("node:os")>("node:os", "PostgreSQL");
  const given = parameter(url, name);
  const folder = process.platform === "win32" ? `${process.env.APPDATA}/postgresql` : `${homedir()}/.postgresql`;
  return readFile(given ?? `${folder}/${FILES[name]}`, "utf8").catch((error: Error) => {
    if (given) throw new RangeError(`The file for ${name} cannot be read: ${error.message}`);
    return undefined;
  });
}

async function tlsChoices(url: URL, direct: boolean): Promise<NonNullable<ClientConfig["ssl"]>[]> {
  const publicRoots = parameter(url, "sslrootcert") === "system";
  const flag = url.searchParams.get("ssl");
  const implied = flag === null ? undefined : /^(0|false)$/.test(flag) ? "disable" : "verify-full";
  const given = url.searchParams.get("sslmode") ?? implied ?? parameter(url, "sslmode");
  const mode = checkChoice(given ?? (publicRoots ? "verify-full" : "prefer"), MODES, "sslmode");
  if (publicRoots && mode !== "verify-full") throw new RangeError("sslrootcert=system needs sslmode=verify-full.");
  if (direct && MODES.indexOf(mode) < MODES.indexOf("require"))
    throw new RangeError("sslnegotiation=direct needs sslmode=require, verify-ca or verify-full.");
  const host = url.searchParams.get("host") || decodeURIComponent(url.hostname) || process.env.PGHOST;
  if (mode === "disable" || host?.startsWith("/")) return [false];

  const ca = publicRoots ? undefined : await fileText(url, "sslrootcert");
  if (mode === "verify-ca" && !ca) throw new RangeError("sslmode=verify-ca needs sslrootcert, the authority's file.");
  const tls = {
    ca,
    crl: await fileText(url, "sslcrl"),
    cert: await fileText(url, "sslcert"),
    key: await fileText(url, "sslkey"),
    passphrase: url.searchParams.get("sslpassword") ?? undefined,
    rejectUnauthorized: mode === "verify-full" || ca !== undefined,
    ...(mode !== "verify-full" && { checkServerIdentity: () => undefined }),
  };
  return mode === "allow" ? [false, tls] : mode === "prefer" ? [tls, false] : [tls];
}

/** The ways to connect that the URL allows, in the order in which to try them. */
export async function connectionAttempts(url: URL): Promise<ClientConfig[]> {
  const bare = new URL(url);
  for (const name of PARAMETERS) bare.searchParams.delete(name);
  const direct = parameter(url, "sslnegotiation") === "direct";
  return (await tlsChoices(url, direct)).map((ssl) => ({
    connectionString: bare.href,
    ssl,
    sslnegotiation: direct && ssl ? "direct" : "postgres",
  }));
}
