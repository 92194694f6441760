import { startsWith } from "../source/origin.ts";

/** Which of SAS's files begins with these bytes. */
export function sasKindOf(head: Uint8Array): "data" | "catalog" | "transport" | "cport" | undefined {
  if (startsWith(head.subarray(12), "\xc2\xea\x81\x60\xb3\x14\x11\xcf")) return "data";
  if (startsWith(head.subarray(12), "\xc2\xea\x81\x63\xb3\x14\x11\xcf")) return "catalog";
  if (startsWith(head, "HEADER RECORD*******LIB")) return "transport";
  return startsWith(head, "**COMPRESSED** **COMPRESSED**") || startsWith(head, "LIB CONTROL ") ? "cport" : undefined;
}
