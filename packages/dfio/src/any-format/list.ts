// Every format, in no order that matters.
export { arrowFormat } from "../arrow/arrow.ts";
export { csvFormat, tsvFormat } from "../csv/csv-format.ts";
export { odsFormat, xlsFormat, xlsxFormat } from "../excel/excel.ts";
export { fixedWidthFormat } from "../fixed-width/fixed-width.ts";
export { jsonFormat, jsonLinesFormat, storedJsonFormat } from "../json/json.ts";
export { parquetFormat } from "../parquet/parquet.ts";
export { rdsFormat } from "../r/rds.ts";
export { sasFormat, xptFormat } from "../sas/sas.ts";
export { savFormat, zsavFormat } from "../spss/spss.ts";
export { dtaFormat } from "../stata/stata.ts";
