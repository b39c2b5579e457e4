/** Shares one request among its callers. Failures are forgotten, as are all but the last `size`. */
export function memoize<A extends unknown[], T>(
  keyOf: (...args: A) => string,
  load: (...args: A) => Promise<T>,
  size = Infinity,
): (...args: A) => Promise<T> {
  const results = new Map<string, Promise<T>>();
  return (...args) => {
    const key = keyOf(...args);
    let result = results.get(key);
    if (!result) {
      result = load(...args);
      result.catch(() => results.delete(key));
    }
    results.delete(key);
    results.set(key, result);
    for (const oldest of results.keys()) {
      if (results.size <= size) break;
      results.delete(oldest);
    }
    return result;
  };
}
