/** For attributes of a control that Ant Design has no prop for, or would put on the wrong element. */
export function setAttributes(
  element: Element | null | undefined,
  attributes: Record<string, unknown>,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'string' || value === true) element?.setAttribute(name, String(value));
    else element?.removeAttribute(name);
  }
}
