import { task, type Task } from "../../harness/types.ts";

/** Each task, with the columns of its answer that are compared. */
const QUESTIONS = {
  "group: sum by id1": ["v1"],
  "group: sum by id1, id2": ["v1"],
  "group: sum, mean by id3": ["v1", "v3"],
  "group: three means by id4": ["v1", "v2", "v3"],
  "group: three sums by id6": ["v1", "v2", "v3"],
  "group: median, sd by id4, id5": ["median", "sd"],
  "group: range by id3": ["range"],
  "group: largest two by id6": ["id6", "v3"],
  "group: r² by id2, id4": ["r2"],
  "group: sum, count by six keys": ["v3", "n"],
  "join: small, on an integer": ["v1", "v2"],
  "join: medium, on an integer": ["v1", "v2"],
  "join: medium, left": ["v1", "v2"],
  "join: medium, on text": ["v1", "v2"],
  "join: big, on an integer": ["v1", "v2"],
  filter: ["v2", "v3"],
  "sort by a float": ["v3"],
  "sort by two keys": ["v3"],
  mutate: ["y"],
};

export type Question = keyof typeof QUESTIONS;
type Values = ArrayLike<number | bigint | null | undefined>;

/**
 * The tasks of a contender. An answer is summed up by its length, each column's sum, and the sum of squares of the
 * row totals, which shows whether the right values share a row. For a sort, the rows' order counts as well.
 */
export function tasksOf<Result>(
  answers: Record<Question, () => Result | Promise<Result>>,
  valuesOf: (result: Result, column: string) => Values | Promise<Values>,
): Record<string, Task> {
  const digest = async (question: Question, result: Result) => {
    const columns: Values[] = [];
    for (const name of QUESTIONS[question]) columns.push(await valuesOf(result, name));
    const sums = columns.map(() => 0);
    let squares = 0;
    for (let row = 0; row < columns[0]!.length; row++) {
      let total = 0;
      columns.forEach((values, i) => {
        // An undefined statistic is null for some contenders and NaN for others.
        const value = Number(values[row]) || 0;
        sums[i]! += value;
        total += value;
      });
      squares += total * (question.startsWith("sort") ? row : total);
    }
    return [columns[0]!.length, ...sums, squares];
  };
  const questions = Object.keys(QUESTIONS) as Question[];
  return Object.fromEntries(
    questions.map((question) => [question, task(answers[question], (result) => digest(question, result))]),
  );
}
