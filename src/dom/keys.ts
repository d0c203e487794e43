/**
 * The key that is pressed with Ctrl or ⌘, in lower case. A layout without Latin letters, such as Russian or Arabic,
 * has its shortcuts where a US keyboard does.
 */
export function shortcutOf({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): string | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const isLatin = /^[ -~]+$/.test(key);
  return (isLatin ? key : code.replace(/^Key/, '')).toLowerCase();
}

/** Whether the key belongs to an input method. Safari ends the composition before it reports the Enter that did so. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || (event.keyCode === 229 && event.key === 'Enter');
}
