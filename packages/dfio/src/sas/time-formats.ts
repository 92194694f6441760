// A number is a date, a time or both only by its format. These follow SAS's "Formats by Category".

/** Formats that show a count of seconds since 1960, or some part of it. */
const DATETIME =
  /^(DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|WEEKV|YEAR|YYQC)|[BE]8601(D[NTXZ]|LX)|IS8601D[NTZ]|NLDATM[A-Z]*|[A-Z]{3}DFDT)$/;
/** Those that show seconds since midnight. */
const TIME = /^(TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|[BE]8601(T[MXZ]|LZ)|IS8601(T[MZ]|LZ)|NLTIM(E|AP))$/;
/** Those that show days since 1960. */
const DATE =
  /^(DATE|DAY|DOWNAME|(DDMMYY|MMDDYY|YYMMDD)[BCDNPS]?|(MMYY|YYMM|YYQR?)[CDNPS]?|JUL(DAY|IAN)|PDJUL[GI]|MON(NAME|TH|YY)|QTRR?|WEEK(DAT[EX]|DAY|[UVW])|WORDDAT[EX]|YEAR|YYMON|YYWEEK[UVW]|([BE]|IS)8601DA|NLDATE[A-Z]*|[A-Z]{3}DF(D[DEN]|DWN|M[NY]|WDX|WKX)|MINGUO|NENGO|HE?B?DATE)$/;

export function timeKindOf(format: string): "date" | "datetime" | "time" | undefined {
  return DATETIME.test(format) ? "datetime" : TIME.test(format) ? "time" : DATE.test(format) ? "date" : undefined;
}
