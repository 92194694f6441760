const TOKEN = /--.*|\/\*[^]*?\*\/|e'(?:\\[^]|''|[^'\\])*'|'[^']*'|"[^"]*"|\$([a-z_]\w*|)\$[^]*?\$\1\$|[\w$]+|;/gi;

/** The first word of each statement, in lower case. */
export function leadingWords(sql: string): string[] {
  const words: string[] = [];
  let atStart = true;
  for (const [token] of sql.matchAll(TOKEN)) {
    if (token === ";") atStart = true;
    else if (atStart && /^\w/.test(token)) {
      words.push(token.toLowerCase());
      atStart = false;
    }
  }
  return words;
}
