import { makeTable, numbersOf, type Table } from "@ogive/data-frame/internal";
import type { PlannedColumn } from "../../reading/plan-columns.ts";
import type { SettledMarks } from "../../infer-types/decimal-mark.ts";
import type { Typing } from "../../infer-types/text-cells.ts";
import { surveyColumn, typeColumn } from "../../infer-types/type-column.ts";
import type { Job } from "../job.ts";
import { ColumnTyper } from "../table/column-typer.ts";
import { TableBuilder, type CollectRules } from "../table/table-builder.ts";
import { TypeGuesses } from "../table/type-guesses.ts";
import { type Arrival, fileRows } from "./file-rows.ts";
import type { Survey } from "./survey-file.ts";

/** Each column is told its own mark. */
const NO_MARKS: SettledMarks = /* @__PURE__ */ new Set();
const BLOCKS_PER_BATCH = 32;

/** Collects the columns with nothing left to decide. */
function settledRules({ columns }: Survey, { rows, job }: Arrival): CollectRules {
  const guesses = new TypeGuesses(rows.layout, job);
  const capacity = BLOCKS_PER_BATCH * rows.engine.lines.length;
  const typings = new Map(
    columns.map(({ index, declared, typedUnit, decimal = ".", dateOrder = job.options.dateOrder }) => [
      index,
      { inherited: !declared, decimal, dateOrder, ...(!declared && { typedUnit }) },
    ]),
  );
  const direct = (plan: PlannedColumn, typing: Typing) => {
    const collector = guesses.directCollector(plan, typing, capacity);
    if (!collector) return undefined;
    collector.rescue = (cells, firstRow) => {
      const shifted: Typing = { ...typing, warn() {}, error: (message, row) => typing.error(message, firstRow + row) };
      return numbersOf(
        typeColumn(cells, plan.type, surveyColumn(cells, plan.type, shifted), NO_MARKS, shifted).vector!,
      );
    };
    return collector;
  };
  return { capacity, adjust: ({ index }) => typings.get(index)!, direct };
}

function tableOf(builder: TableBuilder, { columns }: Survey, job: Job): Table {
  const finished = new ColumnTyper(job.again()).survey(builder, false).map((column) => column.finish(NO_MARKS));
  builder.rows.engine.releaseTexts();
  const entries = finished.map(({ plan, vector }, i) => [plan.name, { ...vector, unit: columns[i]!.unit }] as const);
  return makeTable(entries, { nrow: builder.lines.rows });
}

/** The rows of a surveyed file, as the types that all of them settled. */
export async function* typedBatches(path: string, survey: Survey, given: Job): AsyncGenerator<Table> {
  let rules: CollectRules | undefined;
  let builder: TableBuilder | undefined;
  let nrow = 0;
  for await (const arrival of fileRows(path, given, survey.keepTotal)) {
    const { rows } = arrival;
    if (!rules) {
      rules = settledRules(survey, arrival);
      rows.filler.quotesAll = survey.quotesAll;
      rows.namibia.follow(survey.namibia);
    }
    while ((builder ??= new TableBuilder(rows, survey.columns, rules, given.again())).takeUpTo(rules.capacity)) {
      nrow += builder.lines.rows;
      yield tableOf(builder, survey, given);
      builder = undefined;
    }
  }
  if (nrow + builder!.lines.rows !== survey.nrow) throw given.error("The input changed while it was read.");
  if (builder!.lines.rows > 0) yield tableOf(builder!, survey, given);
}
