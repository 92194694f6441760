import { startsWith } from "../source/origin.ts";

/** Before release 117 a file begins with its release, its byte order and a 1. */
export function isStata(head: Uint8Array): boolean {
  const [release = 0, order, kind] = head;
  return (
    startsWith(head, "<stata_dta>") || (release >= 102 && release <= 115 && (order === 1 || order === 2) && kind === 1)
  );
}
