// A Column wraps a plain Vector ({ type, storage, ordered } and its metadata), and a DataFrame wraps a plain Table
// ({ columns: Map<string, Vector>, nrow, title }). Wrapping and unwrapping never copy, so never write to storage:
//   numbersOf(vectorOf(frame.col("x")))
//   frameOf(makeTable([["x", floatVector(values)], ["g", textVector(codes, dictionary)]], { title }))
export { vectorOf } from "./column/column-view.ts";
export { columnOf, frameOf } from "./frame/data-frame.ts";
export { tableOf } from "./frame/frame-view.ts";
export {
  entriesOf,
  inColumn,
  makeTable,
  type NamedVector,
  noSuchColumn,
  type Table,
  takeRows,
  findVector,
  vectorNamed,
  vectorsOf,
} from "./frame/table.ts";
export { fromTaggedJson, parseTaggedJson, taggedJsonText } from "./frame/tagged-json.ts";

// Storage, and vectors made from it without a copy.
export {
  COLUMN_TYPES,
  type ColumnType,
  commonType,
  isCompoundType,
  isNumericType,
  isTemporalType,
  isTextType,
} from "./column/column-type.ts";
export { bytesAt, Dictionary, SPARE_BYTES, type Utf8Texts } from "./column/dictionary.ts";
export { Interner } from "./column/interner.ts";
export {
  type BooleanStorage,
  type CodeStorage,
  type ListStorage,
  MAX_ROWS,
  neededValidity,
  type Validity,
} from "./column/storage.ts";
export {
  booleanVector,
  describedAs,
  floatVector,
  intVector,
  lengthOf,
  textVector,
  type Vector,
  wholeVector,
} from "./column/vector.ts";

// Reading, converting and rearranging vectors.
export { cast, castTo, DATE_NUMBER_ADVICE, LEAST_CLEAR_TIME, readList } from "./column/cast.ts";
export { concatVectors } from "./column/concat.ts";
export { vectorsEqual } from "./column/equal.ts";
export { vectorFrom } from "./column/from-input.ts";
export { fromValues, inferType, missingLike } from "./column/from-values.ts";
export { inLists, listsFrom, listVector, mapItems } from "./column/list.ts";
export { countMissing, isAllMissing, levelsOf, numbersOf, validityOf, valueReader, valuesOf } from "./column/read.ts";
export { rangesEndToEnd, rowsWhere, take, takeFloat64, takeInt32, withoutUnusedCodes } from "./column/take.ts";
export { quotedList, valueText } from "./column/value-text.ts";

// Metadata, and the codec that every stored format uses for it.
export { applyNote } from "./column/apply-note.ts";
export { castDescription, descriptionOf, mergedDescription, type Description } from "./column/metadata.ts";
export { innermostNote, noteFromJson, noteOf, noteToJson, type ColumnNote, type TypeNote } from "./column/note.ts";
export { labelled } from "./kernels/labelled.ts";
export { checkSameCoding, compareCodes } from "./column/value-labels.ts";
export { headOf, NewerVersionError, notesFromJson, notesToJson, type FrameNotes } from "./frame/notes.ts";

// Groups and order.
export { groupRows, groupSizes, partitionRows } from "./order/group-rows.ts";
export { compareText } from "@ogive/aops/internal";

// Text for terminals and documents.
export { formatCells } from "./print/cells.ts";

// Numbers as people type them.
export { DEFAULT_MISSING } from "./column/invalid.ts";
export { heldLevels, shareValues, toVector } from "./column/late-column.ts";
export { canonicalNumber, isNumberText, type DecimalMark } from "./amounts/number-text.ts";
export { isAmountText, splitAmount } from "./amounts/split-amount.ts";
export { mayScale, TypedUnit } from "./amounts/typed-unit.ts";
export { isKnownUnit, LONGEST_UNIT } from "./amounts/unit-text.ts";

// The calendar.
export {
  civilFromDays,
  daysFromCivil,
  MAX_TIME,
  MONTH_NAMES,
  MS_PER_DAY,
  startOfDay,
  timeFromCivil,
  WEEKDAY_NAMES,
} from "./time/calendar.ts";
export {
  formatIsoDate,
  formatIsoTime,
  fractionInMs,
  fractionPastMs,
  parseIsoTime,
  parseOffset,
  timeOfDay,
} from "./time/iso.ts";
export {
  dateOfTime,
  MICROSECOND_RANGE,
  microsecondsOf,
  nearestMicrosecond,
  timeFromMicroseconds,
  timeOfDate,
  timeToMicroseconds,
  withMicroseconds,
} from "./time/microseconds.ts";
export { fixedLength } from "./kernels/time-window.ts";
export { cycleOf } from "./time/truncate-time.ts";
export { CLOCK_UNITS, DAYS_IN, MONTHS_IN, type TimePart, type TimeUnit } from "./time/time-units.ts";
export { checkTimeZone, instantOf, zoneNamed, type Zone } from "./time/time-zone.ts";
export { checkCenturyStart, yearFromTwoDigits } from "./time/two-digit-year.ts";

// Names and selectors.
export { chooseColumns, chooseSome, ColumnSelector, unreadColumns, type ColumnChoice } from "./choose/selector.ts";
export { groupCount } from "./verbs/pieces.ts";
export { planSeparate } from "./verbs/separate.ts";
export { cleanedNames, namesWith, relocatedNames } from "./verbs/column-names.ts";

// How names and types flow through the verbs.
export type { Chosen, KeyChoice, KnownColumns, KnownList, KnownListOr, Picked } from "./types/chosen.ts";
export type { Cleaned } from "./types/clean-names.ts";
export type { ColumnName, NamesOf, Unwritten, WhileUndecided } from "./types/column-name.ts";
export type { PartlyTyped } from "./types/schema.ts";
export type { Separated } from "./types/nested-rows.ts";
export type { Flatten, Known, Name, Unchecked } from "./types/row.ts";
export type {
  Assigned,
  Dropped,
  Expanded,
  Fillers,
  OnlyColumns,
  Renamed,
  RowFrom,
  Selected,
  WithKeys,
} from "./types/verb-rows.ts";
export type {
  Joined,
  JoinedWhere,
  JoinOn,
  JoinWhereKind,
  JoinWhereOptions,
  KnownKeys,
  SameNames,
  Stacked,
} from "./types/join-rows.ts";

// Expressions as data: `buildColumns` and `buildCondition` call a verb's callback, and `inferAll` types the nodes.
export {
  buildColumns,
  buildCondition,
  type Built,
  type Condition,
  isNode,
  type Summaries,
} from "./expression/build.ts";
export { inferAll } from "./expression/infer.ts";
export {
  argsAsRead,
  columnNode,
  columnsRead,
  conjuncts,
  entryOf,
  literalNode,
  operationNode,
  postOrder,
  type ExprNode,
  type NodeOf,
  type Operation,
  type OperationName,
} from "./expression/node.ts";
export type { Scalar } from "./expression/scalar.ts";
export { Evaluator } from "./evaluate/evaluator.ts";
export type { ComparisonOp } from "./kernels/compare.ts";
export { codePoints, padding } from "./kernels/text.ts";
export { casesOf } from "./kernels/case-when.ts";
export { relevelled } from "./kernels/categories.ts";
export { naturalEdges } from "./kernels/natural-edges.ts";
export { distinctTexts, recodeKeys } from "./kernels/recode.ts";
export type { AggregateOperations } from "./operations/aggregates.ts";
export type { ArithmeticOperations } from "./operations/arithmetic.ts";
export { unlikeLevelsError, type AlongRowOperations } from "./operations/along-row.ts";
export type { CategoryOperations } from "./operations/categories.ts";
export type { ChoiceOperations } from "./operations/choices.ts";
export type { ComparisonOperations } from "./operations/comparisons.ts";
export type { ConversionOperations } from "./operations/conversions.ts";
export type { LogicOperations } from "./operations/logic.ts";
export type { MathOperations } from "./operations/math.ts";
export type { Operations } from "./operations/table.ts";
export type { Pattern, TextOperations } from "./operations/text.ts";
export type { TimeOperations } from "./operations/time.ts";
export type { WindowOperations } from "./operations/windows.ts";
export {
  besideTime,
  expectCondition,
  expectSummary,
  type ColumnInfo,
  type ValueInfo,
} from "./expression/value-info.ts";
export { checkColumnUnits } from "./units/column-units.ts";
export { conversion, sharedUnit, unitsClash } from "./units/convert-unit.ts";
export { keyType, type KeyPair } from "./verbs/join-keys.ts";
export { planComplete, type CompleteOptions } from "./verbs/complete.ts";
export { withGroupKeys } from "./verbs/group-by.ts";
export { rowsMeeting } from "./verbs/expressions.ts";
export { planJoinWhere } from "./verbs/join-where/plan.ts";
export { fillerNode } from "./verbs/missing.ts";
export { checkSameNames, type SetOperation } from "./verbs/set-operations.ts";
export { checkSortable, sortTerms, type SortName, type SortNames, type SortTerm } from "./verbs/sort.ts";
export { planTop, type TopOptions } from "./verbs/top.ts";
export { planJoin, type JoinPlan } from "./verbs/join.ts";
