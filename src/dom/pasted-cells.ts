interface Paste {
  clipboardData: DataTransfer;
  target: EventTarget;
  preventDefault: () => void;
}

/**
 * Takes over a paste of several lines or cells, which a one-line box would join with spaces. It gives the box's text
 * with them in it, parted by `separator`.
 */
export function textWithPastedCells(event: Paste, separator: string): string | undefined {
  const pasted = event.clipboardData.getData('text');
  if (!/[\n\t]/.test(pasted)) return undefined;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
  const cells = pasted.trim().replace(/[\t\r\n]+/g, separator);
  return value.slice(0, selectionStart ?? 0) + cells + value.slice(selectionEnd ?? 0);
}
