const warned = new Set<string>();

/** Call it behind `process.env.NODE_ENV !== 'production'`, so that bundlers drop the text too. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`Formwright: ${message}`);
}

/** For the playground, where each run is a new program. */
export const forgetWarnings = (): void => warned.clear();
