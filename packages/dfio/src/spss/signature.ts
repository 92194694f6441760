import { startsWith } from "../source/origin.ts";

/** Why a file of SPSS that is not a plain `.sav` or `.zsav` can't be read. Undefined for any other file. */
export function refusalOf(head: Uint8Array): string | undefined {
  if (startsWith(head, "\x1c\0\0\0\0\0\0\0ENCRYPTED"))
    return "The SPSS file is encrypted, and can't be read. Save it without a password.";
  if (startsWith(head, "\x5b\xc6\xd3\xf2"))
    return "The SPSS file is in EBCDIC, and can't be read. Save it again with SPSS or PSPP.";
  if (startsWith(head.subarray(40), "ASCII SPSS PORT FILE"))
    return "This is an SPSS portable file (.por), which can't be read. Save it as .sav with SPSS or PSPP.";
  return undefined;
}
