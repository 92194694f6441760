import { describe, expect, test } from "vitest";
import { coalesce, column, concatRows, dataFrame, fromJSON, when, type DataFrame } from "../../src/index.ts";

const ANSWERS: [number, string][] = [
  [1, "Yes"],
  [2, "No"],
  [9, "Refused"],
];
const coded = (values: unknown[], valueLabels: Record<number, string>) => column(values, { valueLabels });
const survey: DataFrame = dataFrame({
  id: [1, 2, 3, 4],
  g: ["a", "b", "a", "b"],
  x: column([1, 9, null, 2], { valueLabels: new Map(ANSWERS) }),
});
const labelsOf = (frame: DataFrame, name = "x") => {
  const labels = frame.col(name).valueLabels;
  return labels && [...labels];
};

describe("setting value labels", () => {
  test("a Map, pairs and an object give the same labels, in the order of the codes", () => {
    for (const valueLabels of [new Map(ANSWERS.toReversed()), ANSWERS, { 9: "Refused", 1: "Yes", 2: "No" }])
      expect([...column([1], { valueLabels }).valueLabels!]).toEqual(ANSWERS);
  });

  test("codes take the column's type, so that a value finds its label", () => {
    for (const values of [["1"], [1], Float32Array.of(0.1)]) {
      const labelled = column<string | number>(values, { valueLabels: { 1: "Some", 0.1: "Some" } });
      expect(labelled.valueLabels!.get(labelled.get(0))).toBe("Some");
    }
  });

  test("neither the Map given nor the one handed out can change a column", () => {
    const given = new Map(ANSWERS);
    const labelled = column([1], { valueLabels: given });
    given.clear();
    labelled.valueLabels!.clear();
    expect([...labelled.valueLabels!]).toEqual(ANSWERS);
  });

  test("withMetadata replaces them, removes them with null, and otherwise keeps them", () => {
    expect(labelsOf(survey.withMetadata({ x: { valueLabels: { 3: "Maybe" } } }))).toEqual([[3, "Maybe"]]);
    expect(labelsOf(survey.withMetadata({ x: { valueLabels: null } }))).toBeNull();
    expect(labelsOf(survey.withMetadata({ x: { valueLabels: {} } }))).toBeNull();
    expect(labelsOf(survey.withMetadata({ x: { label: "Answer" } }))).toEqual(ANSWERS);
  });

  test("equals compares them", () => {
    expect(coded([1], { 1: "Yes" }).equals(coded([1], { 1: "Yes" }))).toBe(true);
    expect(coded([1], { 1: "Yes" }).equals(coded([1], { 1: "No" }))).toBe(false);
    expect(coded([1], { 1: "Yes" }).equals(column([1]))).toBe(false);
  });

  test.each([
    [[1], { yes: "Yes" }, 'the code "yes", which cannot label a value of type integer'],
    [[1], [[NaN, "None"]], "the code NaN"],
    [[1n], { [2 ** 53]: "Huge" }, "type bigint"],
    [[1], { 1: 1 }, "The label of the code 1"],
    [[1], { 1: "a", "01": "b" }, "the code 1 twice"],
    [[1], ["Yes", "No"], "must be a code and its text"],
    [[1], "Yes", "must be a Map or an object"],
    [[true], { 1: "Yes" }, "the type is boolean"],
  ])("%s refuses %j", (values, valueLabels, cause) => {
    expect(() => column<unknown>(values, { valueLabels: valueLabels as never })).toThrow(cause);
  });
});

describe("value labels through verbs", () => {
  const other = dataFrame({ x: [1, 7], y: [0, 0] });

  test.each<[string, (frame: DataFrame) => DataFrame]>([
    ["where", (f) => f.where((c) => c("id").gt(1))],
    ["sortBy", (f) => f.sortBy("x")],
    ["no rows", (f) => f.head(0)],
    ["distinct", (f) => f.distinct("x")],
    ["group keys", (f) => f.groupBy("x").summarize((c) => ({ n: c("id").sum() }))],
    ["a left join", (f) => f.join(other, { how: "left" })],
    ["a full join from the other side", (f) => (other as DataFrame).join(f, { how: "full" })],
    ["concatRows", (f) => concatRows(other, f)],
    ["fill", (f) => f.fill("x")],
    ["fillMissing", (f) => f.fillMissing({ x: 9 })],
    ["fillMissing of no rows", (f) => f.head(0).cast({ x: "float64" }).fillMissing({ x: 9 })],
    ["a numeric cast", (f) => f.cast({ x: "float32" }).cast({ x: "bigint" })],
    ["a cast through text", (f) => f.cast({ x: "categorical" }).cast({ x: "integer" })],
    [
      "pivots",
      (f) => f.pivotWider({ namesFrom: "g", valuesFrom: "x", fill: 9 }).pivotLonger(["a", "b"], { valuesTo: "x" }),
    ],
    ["a bare column", (f) => f.mutate((c) => ({ x: c("x") }))],
    ["a cast expression", (f) => f.mutate((c) => ({ x: c("x").cast("float64") }))],
    ["missingIf", (f) => f.mutate((c) => ({ x: c("x").missingIf(9) }))],
    ["lag", (f) => f.mutate((c) => ({ x: c("x").lag() }))],
    ["when", (f) => f.mutate((c) => ({ x: when(c("id").gt(1), c("x"), 9) }))],
    ["first", (f) => f.groupBy("g").summarize((c) => ({ x: c("x").first() }))],
    ["max", (f) => f.summarize((c) => ({ x: c("x").max() }))],
    ["JSON", (f) => fromJSON(JSON.stringify(f))],
  ])("they survive %s", (_, verb) => expect(labelsOf(verb(survey))).toEqual(ANSWERS));

  test.each<[string, (frame: DataFrame) => DataFrame]>([
    ["arithmetic", (f) => f.mutate((c) => ({ x: c("x").add(1) }))],
    ["clip", (f) => f.mutate((c) => ({ x: c("x").clip(1, 2) }))],
    ["cumsum", (f) => f.mutate((c) => ({ x: c("x").cumsum() }))],
    ["recode", (f) => f.mutate((c) => ({ x: c("x").recode({ 1: 2, 2: 1 }) }))],
    ["recode of categories", (f) => f.cast({ x: "categorical" }).mutate((c) => ({ x: c("x").recode({ 1: "2" }) }))],
    ["map", (f) => f.mutate((c) => ({ x: c("x").map((x) => 3 - Number(x)) }))],
    ["mixing with another column", (f) => f.mutate((c) => ({ x: coalesce(c("x"), c("id")) }))],
    ["stacking with another column", (f) => f.pivotLonger(["x", "id"], { valuesTo: "x" })],
    ["mean", (f) => f.summarize((c) => ({ x: c("x").mean() }))],
    ["sum", (f) => f.summarize((c) => ({ x: c("x").sum() }))],
    ["a cast to boolean", (f) => f.cast({ x: "boolean" })],
  ])("they are dropped by %s", (_, verb) => expect(labelsOf(verb(survey))).toBeNull());

  test("concatRows keeps the labels of every part", () => {
    const more = dataFrame({ x: coded([3], { 1: "Yes", 3: "Maybe" }) });
    expect(labelsOf(concatRows(survey, more))).toEqual(ANSWERS.toSpliced(2, 0, [3, "Maybe"]));
  });

  test("a code with two meanings is refused in concatRows and in a join's key", () => {
    const reversed = dataFrame({ x: coded([1], { 1: "No" }) });
    expect(() => concatRows(survey, reversed)).toThrow(
      'Column "x": Cannot stack values whose code 1 means both "Yes" and "No"',
    );
    expect(() => survey.join(reversed)).toThrow('Cannot join values whose code 1 means both "Yes" and "No"');
  });

  test("pivotLonger keeps only the labels that all its columns share", () => {
    const wide = dataFrame({ a: coded([1], { 1: "Yes", 9: "Refused" }), b: coded([1], { 1: "Low", 9: "Refused" }) });
    expect(labelsOf(wide.pivotLonger(["a", "b"]), "value")).toEqual([[9, "Refused"]]);
  });

  test("a cast from text drops the labels of codes that are no numbers, or become one number", () => {
    const valueLabels = { "01": "a", "1": "b", "02": "c", X: "d" };
    expect(labelsOf(dataFrame({ x: column(["02"], { valueLabels }) }).cast({ x: "integer" }))).toEqual([[2, "c"]]);
  });
});

describe("labelled", () => {
  const categories = (x: ReturnType<typeof coded>) => {
    const result = dataFrame({ x })
      .mutate((c) => ({ x: c.x.labelled() }))
      .col("x");
    return { values: result.toArray(), levels: result.levels, valueLabels: result.valueLabels };
  };

  test("levels follow the codes, with unused labels and unlabelled values in their places", () => {
    for (const values of [
      [10, null, 9, 1, 3],
      [10n, null, 9n, 1n, 3n],
    ])
      expect(categories(coded(values, Object.fromEntries(ANSWERS)))).toEqual({
        values: ["10", null, "Refused", "Yes", "3"],
        levels: ["Yes", "No", "3", "Refused", "10"],
        valueLabels: null,
      });
  });

  test("codes of text that share a label share a level", () => {
    expect(categories(coded(["c", "a"], { a: "Other", b: "Bus", c: "Other" }))).toMatchObject({
      values: ["Other", "Other"],
      levels: ["Other", "Bus"],
    });
  });

  test("it uses the labels of the expression, and needs some", () => {
    const filled = survey.mutate((c) => ({ x: c("x").fillMissing(9).labelled() }));
    expect(filled.col("x").toArray()).toEqual(["Yes", "Refused", "Refused", "No"]);
    expect(() => survey.mutate((c) => ({ x: c("x").add(1).labelled() }))).toThrow("labelled needs value labels");
  });

  test("a value is never merged with a label that spells it", () => {
    expect(() => categories(coded([1, 5], { 1: "5" }))).toThrow('the value 5 from the label "5"');
  });
});

test("only a frame with value labels is stored as version 2", () => {
  expect(survey.drop("x").toJSON().version).toBe(1);
  expect(survey.select("x").toJSON()).toEqual({
    format: "ogive",
    version: 2,
    columns: [{ name: "x", type: "integer", valueLabels: ANSWERS, values: [1, 9, null, 2] }],
  });
});
