interface Results<T> {
  get(key: string): Promise<T> | undefined;
  set(key: string, result: Promise<T>): unknown;
  delete(key: string): unknown;
}

/**
 * Calls with the same key share one call of `load`. One that fails is tried again by the next call.
 * To bound the memory, pass an `LRUCache` as `results`.
 */
export function memoize<A extends unknown[], T>(
  keyOf: (...args: A) => string,
  load: (...args: A) => Promise<T>,
  results: Results<T> = new Map<string, Promise<T>>(),
): (...args: A) => Promise<T> {
  return (...args) => {
    const key = keyOf(...args);
    const known = results.get(key);
    if (known) return known;
    const result = load(...args);
    results.set(key, result);
    result.catch(() => results.delete(key));
    return result;
  };
}
