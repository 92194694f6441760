// A link holds its code after the #, which a browser sends to no server.

const MARK = "#code=";

/** Deflate ends in a checksum, so a link that was cut short never opens as other code. */
const FORMAT = "deflate";

export async function linkTo(name: string, code: string): Promise<string> {
  const packed = new Blob([JSON.stringify({ name, code })]).stream().pipeThrough(new CompressionStream(FORMAT));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const safe = text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return location.origin + location.pathname + MARK + safe;
}

/** What an address's hash holds, if it is such a link. Rejects if the link is damaged. */
export async function linkedCode(hash: string): Promise<{ name: string; code: string } | undefined> {
  if (!hash.startsWith(MARK)) return undefined;
  const text = atob(hash.slice(MARK.length).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(FORMAT));
  const { name, code } = await new Response(unpacked).json();
  if (typeof name !== "string" || typeof code !== "string") throw new TypeError("The link holds no code.");
  return { name, code };
}
