// A password that was typed without percent-encoding may hold any of / @ #, so it runs to the last @ of its word.
const IN_URL = /(:\/\/[^\s:/"'`]*:)(?!\d+\/|\$\{)[^\s"'`]+@/g;
const IN_QUERY = /([?&](?:ssl)?password=)(?!\$\{)[^\s&"'`]+/gi;
const IN_OPTION = /(password["']?\s*[:=]\s*)(["'`])(?:\\.|(?!\2)[^\\\n])+\2/gi;

/** The text with `***` for the password of each URL, and for each one that is written out as an option. */
export function withoutPasswords(text: string): string {
  return text.replace(IN_URL, "$1***@").replace(IN_QUERY, "$1***").replace(IN_OPTION, "$1$2***$2");
}
