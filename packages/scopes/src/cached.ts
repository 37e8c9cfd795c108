/** Remembers a result for each object. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key)!;
  };
}

/**
 * The same, for a result that refers to its object, as an index of an AST does. A WeakMap would keep both alive until
 * the next full collection, so the result is stored on the object.
 */
export function cachedOn<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const slot = Symbol();
  return (key) => ((key as Record<symbol, Value>)[slot] ??= compute(key));
}
