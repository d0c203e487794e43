const MAX_KEPT = 500;

/** A cache by key that drops what was used longest ago, for keys that users' values can multiply without end. */
export function keepRecent<T>(): (key: string, compute: () => T) => T {
  const kept = new Map<string, T>();
  return (key, compute) => {
    const result = kept.get(key) ?? compute();
    kept.delete(key);
    kept.set(key, result);
    if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value!);
    return result;
  };
}
