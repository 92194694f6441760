/**
 * Makes something once for each set of labels and key. Dozens of variables may share one set of many thousand labels,
 * such as the codes of diagnoses, and a copy for each would fill the heap.
 */
export function sharedBy<T>(): (labels: object, key: string, make: () => T) => T {
  const made = new WeakMap<object, Map<string, T>>();
  return (labels, key, make) => {
    const byKey = made.get(labels) ?? new Map<string, T>();
    if (!byKey.has(key)) made.set(labels, byKey.set(key, make()));
    return byKey.get(key)!;
  };
}
