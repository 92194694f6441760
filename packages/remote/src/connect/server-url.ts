/** Parses a server's address. The errors never quote it, since it may hold a password. */
export function serverUrl(given: unknown, protocols: readonly string[], example: string): URL {
  const text = given instanceof URL ? given.href : given;
  const url = typeof text === "string" && URL.canParse(text) ? new URL(text) : undefined;
  if (url && protocols.includes(url.protocol) && !/%(?![\da-f]{2})/i.test(url.username + url.password)) return url;
  throw new TypeError(`url must be like ${example}, with any special character in the password percent-encoded.`);
}
