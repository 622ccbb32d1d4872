/** Does the work for each argument once. Most are asked about only one, which needs no map. */
export function remembered<Value, Key = number>(compute: (key: Key) => Value): (key: Key) => Value {
  let first: { key: Key; value: Value } | undefined;
  let others: Map<Key, Value> | undefined;
  return (key) => {
    first ??= { key, value: compute(key) };
    if (key === first.key) return first.value;
    const value = others?.get(key) ?? compute(key);
    (others ??= new Map()).set(key, value);
    return value;
  };
}

/** Does the work when it is first needed, and only then. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}
