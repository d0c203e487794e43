/** Adds listeners to the window, which also hears the document's events. Returns what removes them. */
export function listen(handlers: { [Name in string]: (event: Event) => unknown }): () => void {
  const watching = new AbortController();
  for (const [name, handler] of Object.entries(handlers)) {
    window.addEventListener(name, handler, { capture: true, signal: watching.signal });
  }
  return () => watching.abort();
}

export const isHidden = (): boolean => document.visibilityState === 'hidden';
