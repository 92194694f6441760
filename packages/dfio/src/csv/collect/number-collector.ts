import type { ColumnType } from "@ogive/data-frame";
import { canonicalNumber, cast, type DecimalMark, type Vector } from "@ogive/data-frame/internal";
import { chooseMark, type SettledMarks } from "../../infer-types/decimal-mark.ts";
import { commaIsUnproven, numberTraits, surveyOf, type NumberSurvey } from "../../infer-types/number-survey.ts";
import { isCodeText, isWholeText, losesDigits } from "../../infer-types/number-text.ts";
import type { Typing } from "../../infer-types/text-cells.ts";
import { AMBIGUOUS, FRACTIONAL, SETTLED, WHOLE, WITH_COMMA } from "../../infer-types/traits.ts";
import type { Engine } from "../engine/engine.ts";
import { DirectCollector } from "./direct-collector.ts";
import { ValueStore } from "./value-store.ts";

export class NumberCollector extends DirectCollector {
  readonly mark: DecimalMark;

  constructor(wanted: ColumnType | undefined, typing: Typing, capacity: number, mark: DecimalMark, whole: boolean) {
    super(wanted, typing, new ValueStore(capacity, whole));
    this.mark = mark;
  }

  override collect(engine: Engine, column: number, width: number, rows: number): void {
    const integers = this.fits && this.traits === WHOLE && engine.readIntegers?.(column, rows);
    if (integers) this.store!.addIntegers(integers);
    else super.collect(engine, column, width, rows);
  }

  override survey(): NumberSurvey {
    return surveyOf(this.traits, this.mark, this.typing);
  }

  holds(settled: SettledMarks): boolean {
    const { mark, doubt } = chooseMark(this.survey(), settled, this.typing);
    const marked = this.traits & (SETTLED | AMBIGUOUS);
    return (
      (this.traits !== 0 || this.wanted !== undefined) &&
      !doubt &&
      (mark === this.mark || !marked) &&
      (this.whole || this.wanted !== "integer")
    );
  }

  vector(): Vector {
    const type = this.wanted ?? (this.whole ? "integer" : "float64");
    return cast(this.store!.vector(type === "integer"), type);
  }

  protected readCommon(engine: Engine, column: number, row: number, rows: number): number {
    // The engine can't tell `0,25` from `1,3`.
    if (this.mark === "," && commaIsUnproven(this.traits, this.typing)) return row;
    const stop = engine.readNumbers(column, row, rows, this.mark);
    let { traits } = engine;
    if (traits & (FRACTIONAL | AMBIGUOUS)) this.whole = false;
    if (traits & AMBIGUOUS) {
      const couldGroup = (this.typing.thousands ?? this.mark) === this.mark;
      traits |= !couldGroup ? SETTLED | FRACTIONAL : this.mark === "," ? WITH_COMMA : 0;
    }
    this.traits |= traits;
    return stop;
  }

  protected readRare(text: string): number | undefined {
    const canonical = isCodeText(text) ? undefined : canonicalNumber(text, this.mark, this.typing.thousands);
    if (canonical === undefined) return undefined;
    const value = Number(canonical);
    if (!isWholeText(canonical)) this.whole &&= canonical === "NaN";
    else if (this.whole && !Number.isSafeInteger(value)) return undefined;
    else if (!this.wanted && losesDigits(canonical)) return undefined;
    this.traits |= numberTraits(text, canonical, this.mark, this.typing.thousands);
    return value;
  }
}
