import { cachedLines } from "../../data/cached-file.ts";
import { uniforms } from "../../data/uniforms.ts";

const DAY = 86_400_000;
const START = Date.UTC(2019, 0, 1);

/** Makes the fields of a table's lines. `among(n)` is even from 0 to n - 1, and `skewed(n)` favours the first. */
function drawing(seed: number) {
  const uniform = uniforms(seed);
  const among = (count: number) => Math.floor(uniform() * count);
  return {
    uniform,
    among,
    skewed: (count: number) => Math.floor(uniform() ** 2 * count),
    oneOf: (...choices: string[]) => choices[among(choices.length)],
    orMissing: (share: number, value: string | number) => (uniform() < share ? "" : value),
    day: (days: number) => new Date(START + among(days) * DAY).toISOString().slice(0, 10),
  };
}

const customerCount = (rows: number): number => Math.ceil(rows / 20);
const patientCount = (rows: number): number => Math.ceil(rows / 10);
const patientId = (patient: number): string => `P${((patient * 7919) % 10_000_019).toString(36).padStart(6, "0")}`;

/** Order lines: 16 columns, mostly numbers and short categories, with integer keys. */
function ordersCsv(rows: number): string {
  const { uniform, among, skewed, oneOf, orMissing, day } = drawing(31);
  const header =
    "id,customer,product,store,ordered,shipped,quantity,price,discount,tax,weight,status,channel,category,gift,coupon";
  return cachedLines(`orders-${rows}.csv`, header, rows, (row) =>
    [
      ...[row + 1, 1 + among(customerCount(rows)), 1 + skewed(20_000), 1 + among(500), day(2190), day(2200)],
      ...[1 + among(50), (1 + 999 * uniform()).toFixed(2), (among(11) / 100).toFixed(2), (among(9) / 100).toFixed(2)],
      orMissing(0.05, (30 * uniform()).toFixed(3)),
      ...[oneOf("open", "shipped", "shipped", "returned"), oneOf("web", "shop", "phone"), `category ${among(25)}`],
      ...[uniform() < 0.1, orMissing(0.7, `SAVE${among(3000)}`)],
    ].join(),
  );
}

function customersCsv(rows: number): string {
  const { uniform, among, oneOf, day } = drawing(32);
  return cachedLines(
    `customers-${rows}.csv`,
    "customer,name,segment,country,joined,credit",
    customerCount(rows),
    (row) =>
      [
        ...[row + 1, `Customer ${row + 1}`, oneOf("home", "trade", "school", "state", "charity")],
        ...[`country ${among(30)}`, day(1000), (5000 * uniform()).toFixed(2)],
      ].join(),
  );
}

/** Visits to clinics: keys of text, times of day, skewed groups and missing measurements. */
function visitsCsv(rows: number): string {
  const { uniform, among, skewed, oneOf, orMissing } = drawing(33);
  const header = "patient,seen,clinic,kind,diagnosis,age,systolic,glucose,minutes,cost,admitted";
  return cachedLines(`visits-${rows}.csv`, header, rows, () =>
    [
      patientId(skewed(patientCount(rows))),
      new Date(START + 1000 * among(4 * 365 * 86_400)).toISOString().slice(0, 19),
      ...[`clinic ${skewed(80)}`, oneOf("routine", "routine", "urgent", "remote", "follow-up")],
      `${oneOf("A", "C", "E", "I", "J", "K", "M")}${10 + skewed(90)}.${among(4)}`,
      ...[orMissing(0.02, among(95)), orMissing(0.15, 90 + among(90)), orMissing(0.4, (3 + 9 * uniform()).toFixed(1))],
      ...[5 + skewed(115), (20 / uniform() ** 0.7).toFixed(2), uniform() < 0.07],
    ].join(),
  );
}

/** A tenth of the patients have no row here. */
function patientsCsv(rows: number): string {
  const { among, oneOf } = drawing(34);
  return cachedLines(`patients-${rows}.csv`, "patient,sex,district", Math.ceil(0.9 * patientCount(rows)), (row) =>
    [patientId(row), oneOf("female", "male"), `district ${among(200)}`].join(),
  );
}

export type TableName = "orders" | "customers" | "visits" | "patients";

export function tableFiles(rows: number): Record<TableName, string> {
  return {
    orders: ordersCsv(rows),
    customers: customersCsv(rows),
    visits: visitsCsv(rows),
    patients: patientsCsv(rows),
  };
}
