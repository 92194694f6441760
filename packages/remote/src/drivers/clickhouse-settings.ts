export type Settings = Readonly<Record<string, string | number | boolean>>;

const LIMITS = ["read", "group_by", "sort", "result", "timeout", "set", "join", "transfer", "distinct"];

/** Settings that would cut or garble even the question of which settings there are. Old servers lack them. */
export const WHOLE_ANSWER: Settings = { limit: 0, offset: 0 };

/** Whatever the account's profile says, a query gives its whole answer, in the form that is expected, or fails. */
export const STRICT: Settings = {
  ...WHOLE_ANSWER,
  ...Object.fromEntries(LIMITS.map((limit) => [`${limit}_overflow_mode`, "throw"])),
  read_overflow_mode_leaf: "throw",
  timeout_overflow_mode_leaf: "throw",
  partial_result_on_first_cancel: 0,
  skip_unavailable_shards: 0,
  distributed_group_by_no_merge: 0,
  empty_result_for_aggregation_by_empty_set: 0,
  aggregate_functions_null_for_empty: 0,
  transform_null_in: 0,
  optimize_arithmetic_operations_in_aggregate_functions: 0,
  precise_float_parsing: 1,
  max_query_size: 1 << 24,
  max_ast_elements: 1 << 21,

  extremes: 0,
  describe_compact_output: 0,
  describe_include_subcolumns: 0,
  describe_include_virtual_columns: 0,
  http_write_exception_in_output_format: 0,
  date_time_output_format: "iso",
  bool_true_representation: "true",
  bool_false_representation: "false",
  output_format_tsv_crlf_end_of_line: 0,
  format_tsv_null_representation: "\\N",
  format_custom_escaping_rule: "Escaped",
  format_custom_field_delimiter: "\t",
  format_custom_row_before_delimiter: "",
  format_custom_row_after_delimiter: "\n",
  format_custom_row_between_delimiter: "",
  format_custom_result_before_delimiter: "",
  format_custom_result_after_delimiter: "",
};

/** With the settings above the two are the same, except that the custom one leaves out the row of `WITH TOTALS`. */
export function formatFor(modern: boolean): string {
  return modern ? "CustomSeparatedWithNamesAndTypes" : "TabSeparatedWithNamesAndTypes";
}
